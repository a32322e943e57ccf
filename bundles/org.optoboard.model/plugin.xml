<?xml version="1.0" encoding="UTF-8"?>
<plugin>
   <extension point="org.eclipse.emf.ecore.generated_package">
      <package uri="urn:optoboard:board:1" class="org.optoboard.model.board.BoardPackage" genModel="model/board.genmodel"/>
      <package uri="urn:optoboard:study:1" class="org.optoboard.model.study.StudyPackage" genModel="model/board.genmodel"/>
   </extension>
</plugin>
