import java.io.File;
import java.awt.image.RenderedImage;
import javax.imageio.ImageIO;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperPrintManager;
import net.sf.jasperreports.engine.data.JsonDataSource;

/** For each NAME, fills NAME.jrxml from NAME.json, and writes a PDF and what a printer gets. */
final class Report {
    public static void main(String[] names) throws Exception {
        for (String name : names) {
            JasperPrint print = JasperFillManager.fillReport(
                JasperCompileManager.compileReport(name + ".jrxml"), null,
                new JsonDataSource(new File(name + ".json")));
            JasperExportManager.exportReportToPdfFile(print, name + ".pdf");
            for (int page = 0; page < print.getPages().size(); page++) {
                Object image = JasperPrintManager.printPageToImage(print, page, 300f / 72);
                ImageIO.write((RenderedImage) image, "bmp", new File(name + (1000 + page) + ".bmp"));
            }
        }
    }
}
