import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.persistence.jpa.jpql.JPQLQueryProblem;
import org.eclipse.persistence.jpa.jpql.parser.JPQLExpression;
import org.eclipse.persistence.jpa.jpql.parser.JPQLGrammar;
import org.eclipse.persistence.jpa.jpql.parser.JPQLGrammar2_1;
import org.eclipse.persistence.jpa.jpql.tools.DefaultGrammarValidator;

/**
 * Usage: Hermes.java QUERIES WARM_UP_SECONDS ROUNDS. Prints the number of queries that had a problem, and then
 * the queries a second of each one-second round.
 */
public class Hermes {
    private static final JPQLGrammar GRAMMAR = JPQLGrammar2_1.instance();
    private static final DefaultGrammarValidator VALIDATOR = new DefaultGrammarValidator(GRAMMAR);

    public static void main(String[] arguments) throws Exception {
        List<String> queries = Files.readAllLines(Path.of(arguments[0]));
        System.out.println(faultyAmong(queries));
        rate(queries, Integer.parseInt(arguments[1]));
        for (int round = 0; round < Integer.parseInt(arguments[2]); round++) System.out.println(rate(queries, 1));
    }

    private static double rate(List<String> queries, int seconds) {
        long start = System.nanoTime();
        long done = 0;
        while (System.nanoTime() - start < seconds * 1_000_000_000L) {
            faultyAmong(queries);
            done += queries.size();
        }
        return done / ((System.nanoTime() - start) / 1e9);
    }

    private static int faultyAmong(List<String> queries) {
        int faulty = 0;
        for (String query : queries) {
            List<JPQLQueryProblem> problems = new ArrayList<>();
            VALIDATOR.setProblems(problems);
            new JPQLExpression(query, GRAMMAR, true).accept(VALIDATOR);
            VALIDATOR.dispose();
            if (!problems.isEmpty()) faulty++;
        }
        return faulty;
    }
}
