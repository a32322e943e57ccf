<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out examples/, sdk/ and lib/, the plain class path on which commands run without OSGi. -->
<project name="root-files" default="sdk">
  <property name="root" location="target/root"/>
  <property name="lib" location="${root}/lib"/>

  <!-- Copies a library in the version that the target pins, without its signature: the JVM would
       verify that at every start, and would keep the classes out of its archive. -->
  <macrodef name="library">
    <attribute name="group"/>
    <attribute name="name"/>
    <sequential>
      <local name="version"/>
      <loadfile property="version" srcFile="../../releng/org.optoboard.target/optoboard.target">
        <filterchain>
          <linecontains><contains value="&gt;@{name}&lt;/artifactId"/></linecontains>
          <replaceregex pattern=".*&lt;version&gt;(.*)&lt;/version.*" replace="\1"/>
          <striplinebreaks/>
        </filterchain>
      </loadfile>
      <zip destfile="${lib}/@{name}.jar">
        <zipfileset src="${repository}/@{group}/@{name}/${version}/@{name}-${version}.jar"
            excludes="META-INF/MANIFEST.MF,META-INF/*.SF,META-INF/*.RSA,plugin.xml"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="assemble">
    <delete dir="${root}"/>
    <copy todir="${root}/examples"><fileset dir="../../examples" excludes="**/results/**,**/*.jar"/></copy>

    <copy todir="${lib}">
      <fileset dir="../../bundles" includes="*/target/*-SNAPSHOT.jar"
          excludes="org.optoboard.ui/**,org.optoboard.editor/**,org.optoboard.gef*/**"/>
      <chainedmapper><flattenmapper/><regexpmapper from="^([^-]*)-" to="\1.jar"/></chainedmapper>
    </copy>
    <library group="org/eclipse/platform" name="org.eclipse.osgi"/>
    <library group="org/eclipse/platform" name="org.eclipse.equinox.common"/>
    <library group="org/eclipse/platform" name="org.eclipse.equinox.registry"/>
    <library group="org/eclipse/emf" name="org.eclipse.emf.common"/>
    <library group="org/eclipse/emf" name="org.eclipse.emf.ecore"/>
    <library group="org/yaml" name="snakeyaml"/>
    <library group="info/picocli" name="picocli"/>
    <library group="com/fasterxml/jackson/core" name="jackson-core"/>
    <library group="com/fasterxml/jackson/core" name="jackson-databind"/>
    <library group="com/fasterxml/jackson/core" name="jackson-annotations"/>
    <library group="org/apache/commons" name="commons-math3"/>
    <library group="org/locationtech/jts" name="jts-core"/>

    <manifestclasspath property="class.path" jarfile="${lib}/optoboard.jar">
      <classpath><sort><fileset dir="${lib}"/></sort></classpath>
    </manifestclasspath>
    <jar destfile="${lib}/optoboard.jar">
      <manifest>
        <attribute name="Main-Class" value="org.optoboard.cli.internal.launch.Main"/>
        <attribute name="Class-Path" value="${class.path}"/>
        <attribute name="Add-Exports" value="java.base/jdk.internal.module"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
      </manifest>
    </jar>
  </target>

  <target name="sdk" depends="assemble,javadoc">
    <copy todir="${root}/sdk/reference"><fileset dir="../../tests/reference/rays"/></copy>
    <copy todir="${root}/sdk/schema"><fileset dir="../../bundles/org.optoboard.api/schema"/></copy>
    <jar destfile="${root}/sdk/api-sources.jar">
      <fileset dir="../../bundles/org.optoboard.api/src"/>
      <fileset dir="../../bundles/org.optoboard.geometry/src"/>
      <fileset dir="../../bundles/org.optoboard.engine/src" includes="**/library/**"/>
    </jar>
    <copy todir="${root}/docs"><fileset dir="../../docs"/></copy>
    <echo file="${root}/dropins/README.txt">Plug-in jars in this folder are loaded at the next start.${line.separator}</echo>
  </target>

  <!-- The quick build of ./optoboard does without it. -->
  <target name="javadoc" unless="maven.test.skip">
    <javadoc destdir="${root}/sdk/javadoc" windowtitle="OptoBoard API" encoding="UTF-8" failonerror="true"
        packagenames="org.optoboard.api.*,org.optoboard.geometry.*,org.optoboard.engine.library"
        additionalparam="-quiet -notimestamp -Xdoclint:reference">
      <sourcepath>
        <dirset dir="../../bundles" includes="*.api/src,*.geometry/src,*.engine/src"/>
      </sourcepath>
      <classpath>
        <fileset dir="${lib}"/>
        <fileset dir="${repository}/org/jspecify/jspecify" includes="*/*.jar"/>
      </classpath>
    </javadoc>
  </target>
</project>
