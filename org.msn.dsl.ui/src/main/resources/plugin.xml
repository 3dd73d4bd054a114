<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Workspaces store the ids in this file, so none of them may change. -->
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.msn.dsl.ui.model" name="MSN Model" base-type="org.eclipse.core.runtime.text" file-extensions="msn" default-charset="UTF-8"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.msn.dsl.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.msn.dsl.ui.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.msn.dsl.ui.internal.editor.Colouring" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.msn.dsl.ui.internal.editor.LiveChecking" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.msn.dsl.ui.internal.editor.Completion" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="MSN Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.msn.dsl.ui.views" name="MSN"/>
    <view id="org.msn.dsl.ui.reliability" name="Reliability" category="org.msn.dsl.ui.views" icon="icons/reliability.svg"
        class="org.msn.dsl.ui.internal.views.ReliabilityView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.msn.dsl.ui.perspective" name="MSN" icon="icons/model.svg" class="org.msn.dsl.ui.internal.workbench.Perspective"/>
  </extension>

  <!-- What `msn ide` starts -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="MSN Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="MSN Workbench"/>
      <property name="aboutText" value="MSN Workbench: the reliability of multistate flow networks."/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.msn.dsl.ui.internal.workbench.OpenAtStartup"/>
  </extension>
</plugin>
