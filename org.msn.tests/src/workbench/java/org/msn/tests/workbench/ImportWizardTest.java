package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ImportWizardTest extends InProject {
    private static final String TITLE = "Import Network";

    private static void fill(String label, String text) throws Exception {
        Robot.run(() -> Workbench.field(TITLE, label).setText(text));
    }

    private static void awaitText(String part) throws Exception {
        Robot.await(
                part,
                () -> Workbench.in(TITLE, Text.class).stream()
                        .anyMatch(text -> text.getText().contains(part)));
    }

    private static void showTab(int index) throws Exception {
        Robot.run(() -> Workbench.in(TITLE, TabFolder.class).get(0).setSelection(index));
    }

    private static void open(IFile selected) throws Exception {
        Robot.start(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getImportWizardRegistry()
                    .findWizard("org.msn.dsl.ui.import")
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
            return new WizardDialog(Workbench.shell(), wizard).open();
        });
        Robot.await("the wizard", () -> Workbench.dialog(TITLE).isPresent());
    }

    @Test
    void importsTheSelectedTableWithAPreviewAndOpensTheModel() throws Exception {
        IFile table = file("links.csv", "From;To;Capacity\nZürich;Bern;2,5\nBern;Bern;1\nBern;Genève;\n");
        open(table);
        awaitText("Row 4, column 'Capacity': this arc has no capacity. Give [Missing capacity]");
        fill("Missing capacity", "3");
        fill("Availability:", "90%");
        awaitText("The self-loop at 'Bern' is dropped");
        Robot.screenshot("import.png");
        showTab(2);
        Robot.screenshot("import-columns.png");
        showTab(1);
        fill("From:", "Zürich");
        fill("To:", "Genève");
        awaitText("demand 1 from Zürich to Genève");
        Robot.run(() -> Workbench.click(TITLE, "Finish"));
        Robot.awaitEquals(List.of("0.8100000000"), () -> Workbench.column("Reliability"));
        assertTrue(project.getFile("links.msn").readString().contains("capacity binary(2, availability)"));
    }

    /** Each of these formats needs a library of its own, which only this test loads as a bundle. */
    @Test
    void readsAWorkbookJsonAndEntitiesAndTakesATableOfDemands() throws Exception {
        IFile workbook = project.getFile("links.xlsx");
        workbook.create(workbook(), true, false, null);
        open(workbook);
        awaitText("s -> t");
        fill(
                "File:",
                file(
                                "a.gml",
                                "graph [ node [ id 1 label \"&AElig;\" ] node [ id 2 ] edge [ source 1 target 2 "
                                        + "cap 1 ] ]")
                        .getLocation()
                        .toOSString());
        awaitText("Æ -- 2");
        fill(
                "File:",
                file(
                                "b.json",
                                "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"links\": [{\"source\": 1, "
                                        + "\"target\": 2, \"cap\": 2}]}")
                        .getLocation()
                        .toOSString());
        fill("Availability:", "75%");
        showTab(1);
        fill(
                "Demand table:",
                file("wrong.csv", "from,to,demand\n1,3,2\n").getLocation().toOSString());
        awaitText("wrong.csv, line 2: The network has no node '3'");
        fill(
                "Demand table:",
                file("traffic.csv", "from,to,demand\n1,2,1.5\n2,1,1.5\n")
                        .getLocation()
                        .toOSString());
        Robot.screenshot("import-demands.png");
        showTab(4);
        Robot.run(() -> Workbench.click(TITLE, "Duplex"));
        awaitText("1 <-> 2");

        Robot.run(() -> Workbench.click(TITLE, "Finish"));
        Robot.awaitEquals(List.of("0.7500000000"), () -> Workbench.column("Reliability"));
    }

    private static byte[] workbook() throws IOException {
        String rows = "<row>from to cap </row><row>s t 3 </row>"
                .replaceAll("(\\w+) ", "<c t='inlineStr'><is><t>$1</t></is></c>");
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Links' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
