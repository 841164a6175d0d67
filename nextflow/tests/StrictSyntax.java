import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import nextflow.config.control.ConfigParser;
import nextflow.script.control.ScriptParser;
import org.codehaus.groovy.control.SourceUnit;

/** Checks scripts and configuration with Nextflow's strict parser, as {@code nextflow lint} does where it works. */
public final class StrictSyntax {
    public static void main(String[] files) {
        ScriptParser scripts = new ScriptParser();
        ConfigParser configs = new ConfigParser();
        List<SourceUnit> sources = new ArrayList<>();
        for (String name : files) {
            File file = new File(name).getAbsoluteFile();
            sources.add(name.endsWith(".config") ? configs.parse(file) : scripts.parse(file));
        }
        scripts.analyze();
        configs.analyze();
        int errors = 0;
        for (SourceUnit source : sources) {
            for (int i = 0; i < source.getErrorCollector().getErrorCount(); i++, errors++) {
                System.out.println(source.getName() + ":");
                source.getErrorCollector().getError(i).write(new PrintWriter(System.out, true));
            }
        }
        System.out.println(sources.size() + " files, " + errors + " errors");
        System.exit(errors == 0 ? 0 : 1);
    }
}
