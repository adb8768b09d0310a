package org.wavemarch.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.stream.InvalidInputException;

class FormulaTest {
    private static final Sites SITES = new Sites(
            new double[] {0.5, -2},
            new double[] {3, 0.25},
            new double[] {-1, 7},
            new double[] {0.6, 0},
            new double[] {0.8, 0.6},
            new double[] {0, -0.8});

    private static Formula parse(String text) {
        return Formula.parse("here", text, Map.of());
    }

    private static double[] evaluate(Formula formula, double t) {
        double[] out = new double[SITES.size()];
        formula.bind(SITES).evaluator().evaluate(t, out);
        return out;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -t^2 | -9
            -2^2 | -4
            2^3^2 | 512
            t^-2*18 | 2
            t^7 | 2187
            (t+1)^0.5 + (t+1)^1.5 + t^0 | 11
            12/t/2 - 1 - 1 | 0
            1e+06 * .5E-5 + 2. | 7
            min(t, 5, 2) + max(-t, -4) | -1
            step(t) + 2*step(-t) + 4*step(t - 3) | 1
            sin(pi/2) + cos(pi*t) + tan(pi/4) | 1
            log(exp(t)) + sqrt(abs(-t*3)) + tanh(100*t) | 7
            """)
    void followsTheRulesOfArithmetic(String text, double expected) {
        assertThat(parse(text).at(3)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2t | character 2 | product with *
            t**2 | character 3 | power with ^
            sni(t) | character 1 | Did you mean "sin"
            1 + Pi | character 5 | Did you mean "pi"
            (t + 1 | character 7 | ")"
            0,5*t | character 2 | decimals
            x > 0 | character 3 | step(a - b)
            max(t) | character 1 | two or more
            1/0 | infinite | division
            """)
    void namesThePlaceAndTheCure(String text, String place, String cure) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("here", place, cure);
    }

    @Test
    void evaluatesOverSitesAgainAndAgain() {
        Formula r = parse("sqrt(x^2 + y^2 + z^2)");
        Formula formula = Formula.parse("here", "exp(-(t - r)^2) * (x*nx + y*ny + z*nz) / r + t*r - 2", Map.of("r", r));
        Field.Evaluator evaluator = formula.bind(SITES).evaluator();
        double[] out = new double[2];
        for (double t : new double[] {3, 7, 3}) {
            evaluator.evaluate(t, out);
            double first = Math.sqrt(10.25);
            double second = Math.sqrt(53.0625);
            assertThat(out[0])
                    .isCloseTo(Math.exp(-Math.pow(t - first, 2)) * 2.7 / first + t * first - 2, within(1e-12));
            assertThat(out[1])
                    .isCloseTo(Math.exp(-Math.pow(t - second, 2)) * -5.45 / second + t * second - 2, within(1e-12));
        }
        assertThat(parse("y").over(SITES)).containsExactly(3, 0.25);
        assertThat(parse("4").over(SITES)).containsExactly(4, 4);
    }

    @Test
    void computesANamedFormulaOnceHoweverOftenItIsUsed() {
        Map<String, Formula> let = new HashMap<>(Map.of("a0", parse("t*x")));
        for (int i = 1; i <= 100; i++) {
            let.put("a" + i, Formula.parse("let", "a%d + a%<d".formatted(i - 1), let));
        }
        assertThat(evaluate(let.get("a100"), 2)).containsExactly(0x1p100, -0x1p102);
    }

    @ParameterizedTest
    @CsvSource({
        "sin(t)*x, 1",
        "t, 1",
        "nz, 1",
        "-(t*x - y/t)/(z*t), 2",
        "(t + x)^2, 4",
        "sin(3*(x - 2*t)), 2",
        "y*cos(t + 1 - z), 2"
    })
    void separatesSumsOfProducts(String text, int terms) {
        List<Formula.Product> products = parse(text).separate().orElseThrow();
        assertThat(products).hasSize(terms);
        double[] sum = new double[2];
        for (Formula.Product product : products) {
            for (int i = 0; i < 2; i++) {
                sum[i] += product.ofTime().at(0.7) * product.ofPosition().over(SITES)[i];
            }
        }
        assertThat(sum).containsExactly(evaluate(parse(text), 0.7), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"exp(-(t - x)^2)", "1/(t + x)", "sin(t*x)", "(t + x)^8"})
    void leavesOtherFormulasWhole(String text) {
        assertThat(parse(text).separate()).isEmpty();
    }

    @Test
    void saysWhereAValueIsNotFinite() {
        assertThatThrownBy(() -> evaluate(parse("step(sqrt(x + t))"), 1))
                .hasMessageContainingAll("here", "t = 1.0", "(-2, 0.25, 7)");
        assertThatThrownBy(() -> parse("1/t").at(0)).hasMessageContainingAll("here", "infinite", "t = 0.0");
    }

    @Test
    void limitsNestingButNotLongSums() {
        for (String opening : List.of("(", "-", "2^", "sin(")) {
            assertThatThrownBy(() -> parse(opening.repeat(20_000) + "t")).hasMessageContaining("nested");
        }
        assertThat(parse("t" + "+t".repeat(30_000)).at(1)).isEqualTo(30_001);
    }

    @Test
    void aMutatedFormulaIsRefusedOrGivesFiniteValues() {
        Random random = new Random(1);
        String alphabet = "txyn0123456789.eE+-*/^(), \u0000\ud83d";
        int accepted = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder("exp(-((t - 1e-3*x)/2.5)^2) * max(nz, 0.1) - step(y)/3");
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            try {
                for (double value : evaluate(parse(text.toString()), 0.5)) {
                    assertThat(value).isFinite();
                }
                accepted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("here: ");
            }
        }
        assertThat(accepted).isBetween(100, 4000);
    }
}
