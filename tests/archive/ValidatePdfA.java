import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Prints one line for each file named: "conforms", or the rules of PDF/A-3u that it breaks. */
public class ValidatePdfA {
    private static final PDFAFlavour LEVEL = PDFAFlavour.PDFA_3_U;

    public static void main(String[] paths) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        for (String path : paths) {
            System.out.println(judge(new File(path)));
        }
    }

    private static String judge(File file) throws Exception {
        try (PDFAParser parser = Foundries.defaultInstance().createParser(file, LEVEL)) {
            ValidationResult result = Foundries.defaultInstance().createValidator(LEVEL, false).validate(parser);
            if (result.isCompliant()) {
                return "conforms";
            }
            StringBuilder line = new StringBuilder("breaks");
            for (TestAssertion broken : result.getTestAssertions()) {
                line.append(" | ").append(broken.getMessage().replaceAll("\\s+", " "));
            }
            return line.toString();
        }
    }
}
