import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nextflow.config.control.ConfigParser;
import nextflow.script.control.ScriptParser;
import org.codehaus.groovy.control.SourceUnit;

/** Checks scripts and configuration with Nextflow's strict parser, as {@code nextflow lint} does where it works. */
public final class StrictSyntax {
    /** This parser takes a type before the ? of a conditional. Since 25.10, that ? is read as part of the type. */
    private static final Pattern TYPE_BEFORE_QUESTION_MARK =
            Pattern.compile("\\b(instanceof|as)\\s+([a-z]\\w*\\.)*[A-Z][\\w.]*(<[\\w\\s,.<>]*>)?\\s*\\?(?![.:])");

    public static void main(String[] files) throws IOException {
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
        for (String name : files) {
            String text = Files.readString(Path.of(name));
            for (Matcher found = TYPE_BEFORE_QUESTION_MARK.matcher(text); found.find(); errors++) {
                long line = text.substring(0, found.start() + 1).lines().count();
                System.out.println(name + ":" + line + ": `" + found.group()
                        + "` is a nullable type since Nextflow 25.10; put the condition in parentheses");
            }
        }
        System.out.println(sources.size() + " files, " + errors + " errors");
        System.exit(errors == 0 ? 0 : 1);
    }
}
