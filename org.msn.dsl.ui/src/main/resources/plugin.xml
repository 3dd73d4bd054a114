<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Workspaces store the ids in this file, so none of them may change. -->
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <!-- No default-charset: Eclipse would save in it even a file that starts with the mark of UTF-16. -->
    <content-type id="org.msn.dsl.ui.model" name="MSN Model" base-type="org.eclipse.core.runtime.text" file-extensions="msn"
        describer="org.msn.dsl.ui.internal.editor.EncodingDescriber"/>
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
    <reconciler class="org.msn.dsl.ui.internal.editor.CompletionOnRequest" contentType="org.msn.dsl.ui.model"/>
    <reconciler class="org.msn.dsl.ui.internal.editor.KeyBindings" contentType="org.msn.dsl.ui.model"/>
    <reconciler class="org.msn.dsl.ui.internal.editor.ResultMinings$Refresher" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.msn.dsl.ui.internal.editor.Completion" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.msn.dsl.ui.internal.editor.Folding" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.msn.dsl.ui.internal.editor.Occurrences" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.msn.dsl.ui.hover" class="org.msn.dsl.ui.internal.editor.Hover" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.msn.dsl.ui.internal.editor.AutoEdits" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider class="org.msn.dsl.ui.internal.editor.Brackets" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.msn.dsl.ui.internal.editor.QuickFixes" contentType="org.msn.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.msn.dsl.ui.links" name="MSN Declarations" class="org.msn.dsl.ui.internal.editor.Links"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.msn.dsl.ui.results" label="MSN Results" class="org.msn.dsl.ui.internal.editor.ResultMinings">
      <enabledWhen><with variable="editorInput"><test property="org.msn.dsl.ui.isModel" forcePluginActivation="true"/></with></enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.msn.dsl.ui.internal.views.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.msn.dsl.ui.isModel" namespace="org.msn.dsl.ui" properties="isModel" type="org.eclipse.ui.IEditorInput"
        class="org.msn.dsl.ui.internal.commands.IsModel"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.msn.dsl.ui.inModel">
      <and>
        <with variable="activePart"><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></with>
        <with variable="activeEditorInput"><test property="org.msn.dsl.ui.isModel"/></with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.msn.dsl.ui.commands" name="MSN"/>
    <command id="org.msn.dsl.ui.format" name="Format" categoryId="org.msn.dsl.ui.commands"/>
    <command id="org.msn.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.msn.dsl.ui.commands"/>
    <command id="org.msn.dsl.ui.rename" name="Rename..." categoryId="org.msn.dsl.ui.commands"/>
    <command id="org.msn.dsl.ui.takeDesign" name="Take This Design" categoryId="org.msn.dsl.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.msn.dsl.ui.format" class="org.msn.dsl.ui.internal.commands.Format">
      <activeWhen><reference definitionId="org.msn.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.msn.dsl.ui.toggleComment" class="org.msn.dsl.ui.internal.commands.ToggleComment">
      <activeWhen><reference definitionId="org.msn.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.msn.dsl.ui.rename" class="org.msn.dsl.ui.internal.commands.Rename">
      <activeWhen><reference definitionId="org.msn.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.msn.dsl.ui.takeDesign" class="org.msn.dsl.ui.internal.commands.TakeDesign">
      <activeWhen><reference definitionId="org.msn.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.msn.dsl.ui.internal.commands.FindReferences">
      <activeWhen><reference definitionId="org.msn.dsl.ui.inModel"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.msn.dsl.ui.modelContext" name="Editing MSN Models" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.msn.dsl.ui.format"
        contextId="org.msn.dsl.ui.modelContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.msn.dsl.ui.toggleComment"
        contextId="org.msn.dsl.ui.modelContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.msn.dsl.ui.toggleComment"
        contextId="org.msn.dsl.ui.modelContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.msn.dsl.ui.rename"
        contextId="org.msn.dsl.ui.modelContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+K" commandId="org.msn.dsl.ui.takeDesign"
        contextId="org.msn.dsl.ui.modelContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution allPopups="true" locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.msn.dsl.ui.rename"><visibleWhen><reference definitionId="org.msn.dsl.ui.inModel"/></visibleWhen></command>
      <command commandId="org.msn.dsl.ui.format"><visibleWhen><reference definitionId="org.msn.dsl.ui.inModel"/></visibleWhen></command>
      <command commandId="org.msn.dsl.ui.toggleComment"><visibleWhen><reference definitionId="org.msn.dsl.ui.inModel"/></visibleWhen></command>
      <command commandId="org.msn.dsl.ui.takeDesign"><visibleWhen><reference definitionId="org.msn.dsl.ui.inModel"/></visibleWhen></command>
    </menuContribution>
  </extension>

  <!-- Projects -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="MSN">
    <runtime><run class="org.msn.dsl.ui.internal.project.Nature"/></runtime>
    <builder id="org.msn.dsl.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="MSN Builder">
    <builder hasNature="true" callOnEmptyDelta="false"><run class="org.msn.dsl.ui.internal.project.Builder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="MSN Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="result" name="MSN Result">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="generation" name="MSN Java Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.msn.dsl.ui.project" name="MSN" class="org.msn.dsl.ui.internal.project.ProjectPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.msn.dsl.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.msn.dsl.ui.problem" class="org.msn.dsl.ui.internal.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.msn.dsl.ui.wizards" name="MSN"/>
    <wizard id="org.msn.dsl.ui.newProject" name="MSN Project" category="org.msn.dsl.ui.wizards" icon="icons/model.svg" project="true"
        class="org.msn.dsl.ui.internal.project.NewProjectWizard"/>
    <wizard id="org.msn.dsl.ui.newModel" name="MSN Model" category="org.msn.dsl.ui.wizards" icon="icons/model.svg"
        class="org.msn.dsl.ui.internal.project.NewModelWizard"/>
    <wizard id="org.msn.dsl.ui.newExamples" name="MSN Examples" category="org.msn.dsl.ui.wizards" icon="icons/model.svg" project="true"
        class="org.msn.dsl.ui.internal.project.NewProjectWizard$Examples"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.msn.dsl.ui.imports" name="MSN"/>
    <wizard id="org.msn.dsl.ui.import" name="Network File" category="org.msn.dsl.ui.imports" icon="icons/model.svg"
        class="org.msn.dsl.ui.internal.importer.ImportWizard">
      <description>Make a model from another tool's network file, or from a table of edges.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.msn.dsl.ui.preferences" name="MSN" class="org.msn.dsl.ui.internal.workbench.PreferencePage"/>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.msn.dsl.ui.views" name="MSN"/>
    <view id="org.msn.dsl.ui.reliability" name="Reliability" category="org.msn.dsl.ui.views" icon="icons/reliability.svg"
        class="org.msn.dsl.ui.internal.views.ReliabilityView"/>
    <view id="org.msn.dsl.ui.network" name="Network" category="org.msn.dsl.ui.views" icon="icons/model.svg"
        class="org.msn.dsl.ui.internal.views.NetworkView"/>
    <view id="org.msn.dsl.ui.references" name="References" category="org.msn.dsl.ui.views" icon="icons/zoom-in.svg"
        class="org.msn.dsl.ui.internal.views.ReferencesView"/>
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
