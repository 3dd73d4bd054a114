<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.msn.feature" label="MSN Workbench" version="${osgi.version}" provider-name="MSN">
  <description>An editor for .msn models of multistate flow networks, with views of their reliability and their shape.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program is made available under the terms of the Eclipse Public License 2.0.</license>
  <!-- Only our own bundles: p2 finds the Xtext runtime in the site through their manifests. -->
  <plugin id="org.msn.engine" version="${osgi.version}"/>
  <plugin id="org.msn.dsl" version="${osgi.version}"/>
  <plugin id="org.msn.dsl.ide" version="${osgi.version}"/>
  <plugin id="org.msn.report" version="${osgi.version}"/>
  <plugin id="org.msn.importer" version="${osgi.version}"/>
  <plugin id="org.msn.dsl.ui" version="${osgi.version}"/>
</feature>
