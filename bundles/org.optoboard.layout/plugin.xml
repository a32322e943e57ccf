<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.optoboard.api.rules">
    <rule id="bend-radius" label="Bend radius" class="org.optoboard.layout.rules.BendRadiusRule"
        description="No bend is tighter than minRadius."/>
    <rule id="spacing" label="Spacing" class="org.optoboard.layout.rules.SpacingRule"
        description="Cores keep minSpacing from wall to wall, and overlap only to cross or to fork."/>
    <rule id="crossing-angle" label="Crossing angle" class="org.optoboard.layout.rules.CrossingAngleRule"
        description="Guides cross at minCrossingAngle or more."/>
    <rule id="outline" label="Outline" class="org.optoboard.layout.rules.OutlineRule"
        description="Cores stay on the board, edgeClearance from its edge, cut-outs and holes."/>
    <rule id="keep-out" label="Keep-out" class="org.optoboard.layout.rules.KeepOutRule"
        description="No core enters a keep-out of its layer."/>
    <rule id="open-end" label="Open end" class="org.optoboard.layout.rules.OpenEndRule"
        description="Every guide begins and ends in a source, a detector or another guide."/>
    <rule id="width-step" label="Width step" class="org.optoboard.layout.rules.WidthStepRule"
        description="Where two guides butt, no wall steps by more than maxWidthStep allows."/>
    <rule id="length-mismatch" label="Length mismatch" class="org.optoboard.layout.rules.LengthMismatchRule"
        description="The channels of a bus differ in length by maxLengthMismatch at most."/>
    <rule id="loss-budget" label="Loss budget" class="org.optoboard.layout.rules.LossBudgetRule"
        description="No link loses more than maxLoss."/>
  </extension>
</plugin>
