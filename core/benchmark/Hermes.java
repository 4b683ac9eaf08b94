import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.eclipse.persistence.jpa.jpql.JPQLQueryProblem;
import org.eclipse.persistence.jpa.jpql.parser.JPQLExpression;
import org.eclipse.persistence.jpa.jpql.parser.JPQLGrammar;
import org.eclipse.persistence.jpa.jpql.parser.JPQLGrammar2_1;
import org.eclipse.persistence.jpa.jpql.tools.DefaultGrammarValidator;

/**
 * Takes the queries as arguments, and prints how many of them have a problem. Then, for each number of milliseconds on
 * its input, it checks them for that long and prints the queries a second.
 */
public class Hermes {
    private static final JPQLGrammar GRAMMAR = JPQLGrammar2_1.instance();
    private static final DefaultGrammarValidator VALIDATOR = new DefaultGrammarValidator(GRAMMAR);

    public static void main(String[] arguments) {
        List<String> queries = List.of(arguments);
        System.out.println(faultyAmong(queries));
        Scanner input = new Scanner(System.in);
        while (input.hasNextLong()) System.out.println(rate(queries, input.nextLong()));
    }

    private static double rate(List<String> queries, long milliseconds) {
        long start = System.nanoTime();
        long done = 0;
        while (System.nanoTime() - start < milliseconds * 1_000_000) {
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
