package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    @Test
    void addsAndSubtractsAsExactDecimalsDo() {
        Random random = new Random(4);
        for (int i = 0; i < 2000; i++) {
            Time start = new Time(random.nextInt(), random.nextDouble());
            double seconds = random.nextGaussian() * Math.pow(10, random.nextInt(18) - 9);
            Time later = start.plus(seconds);
            assertThat(decimal(later)
                            .subtract(decimal(start))
                            .subtract(new BigDecimal(seconds))
                            .doubleValue())
                    .isCloseTo(0, within(3e-16));
            assertThat(later.minus(start)).isCloseTo(seconds, within(4e-16 + Math.ulp(seconds)));
            assertThat(Integer.signum(later.compareTo(start))).isEqualTo((int) Math.signum(seconds));
        }
    }

    private static BigDecimal decimal(Time time) {
        return new BigDecimal(time.fraction()).add(BigDecimal.valueOf(time.whole()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "100", "-0.25", "-3.000000001", "1800000000.000020833333", "0.000000000001"})
    void printsTheDigitsThatItWasGiven(String text) {
        assertThat(Time.of(new BigDecimal(text))).hasToString(text);
    }

    @Test
    void carriesAtTheEdgesOfASecond() {
        assertThat(Time.of(-1e-20)).isEqualTo(Time.ZERO);
        assertThat(new Time(0, -0.0)).isEqualTo(Time.ZERO);
        assertThat(Time.of(-0.25)).isEqualTo(new Time(-1, 0.75));
        assertThat(Time.of(new BigDecimal("4.99999999999999999999"))).isEqualTo(new Time(5, 0));
        assertThat(new Time(4, Math.nextDown(1.0))).hasToString("5");
        assertThat(Time.of(Instant.parse("1969-12-31T23:59:58.5Z")).seconds()).isEqualTo(-1.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e16, 1e300, -1e300})
    void refusesWhatNoClockShows(double seconds) {
        for (Time start : List.of(Time.ZERO, Time.of(5), Time.of(-5))) {
            assertThatThrownBy(() -> start.plus(seconds)).isInstanceOf(InvalidInputException.class);
        }
    }
}
