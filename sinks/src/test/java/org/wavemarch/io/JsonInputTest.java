package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.wavemarch.io.IoFixture.pipe;
import static org.wavemarch.io.IoFixture.read;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;

class JsonInputTest {
    private final IoFixture io = new IoFixture();

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'t':1700000000,'imu':{'z':1}}\n\n{'imu':{'z':'2'},'t':1700000000.25}\n{'t':1700000000.5,'imu':{'z':null}}",
                "{'ts':1700000000000,'imu.z':1}\n{'ts':1700000000250,'imu.z':2}\n{'ts':1700000000500}",
                "{'meta':{'timestamp':'2023-11-14T22:13:20Z','sampleRate':4},'imu':{'z':[1,2,NaN]}}",
                "{'t0':1700000000,'rate':4,'imu':{'z':[1,2]}}\n{'t0':1700000000.5,'rate':4,'imu':{'z':[null]}}",
                "{'time_ms':[1700000000000,1700000000250,1700000000500],'IMU':{'Z':[1,2,null]}}",
                "{'imu':[{'t':1700000000,'z':1},{'t':1700000000.25,'z':2},{'t':1700000000.5}]}"
            })
    void everyShapeGivesTheSameSamples(String text) {
        assertThat(pipe(json(text), io.columns("imu.z")))
                .containsExactly("t=1700000000 [1.0]", "t=1700000000.25 [2.0]", "t=1700000000.5 [NaN]");
        assertThat(io.diagnostics.faults()).isEmpty();
    }

    @Test
    void aChannelMayReadOneElementOfAVector() {
        assertThat(pipe(json("{'t':0,'acc':[1,2,3]}"), io.columns("acc[2]"))).containsExactly("t=0 [3.0]");
        assertThat(pipe(json("{'rate':2,'acc':[[1,2],[3,4]]}"), io.columns("acc[1]")))
                .containsExactly("t=0 [2.0]", "t=0.5 [4.0]");
    }

    @Test
    void recordsWithoutTimesFollowTheRate() {
        assertThat(pipe(json("{'a':1}\n{'a':[2,3]}"), io.columns("a").withRate(2)))
                .containsExactly("t=0 [1.0]", "t=0.5 [2.0]", "t=1 [3.0]");
    }

    @Test
    void blocksStampedToTheMillisecondJoinEvenly() {
        String text =
                "{'t':0,'rate':2500,'a':[1,2,3]}\n{'t':0.001,'rate':2500,'a':[4]}\n{'t':0.01,'rate':2500,'a':[5]}";
        assertThat(pipe(json(text), io.columns("a"))).endsWith("t=0.0008 [3.0]", "t=0.0012 [4.0]", "t=0.01 [5.0]");
    }

    @Test
    void linesWithDifferentChannelsForOneTimeAreJoined() {
        String text = "{'t':0,'a':1}\n{'t':0,'b':2}\n{'t':1,'b':3}\n{'t':2,'b':4}\n{'t':2,'a':5}\n{'t':3,'a':6}";
        assertThat(pipe(json(text), io.columns("a", "b")))
                .containsExactly("t=0 [1.0, 2.0]", "t=1 [NaN, 3.0]", "t=2 [5.0, 4.0]", "t=3 [6.0, NaN]");
        String blocks = "{'t':0,'a':[1,2]}\n{'t':0,'b':[3,4]}\n{'t':0.001,'a':[5]}\n{'t':0.001,'b':[6]}";
        assertThat(pipe(json(blocks), io.columns("a", "b").withRate(2500)))
                .containsExactly("t=0 [1.0, 3.0]", "t=0.0004 [2.0, 4.0]", "t=0.0008 [5.0, 6.0]");
        assertThat(io.diagnostics.faults()).isEmpty();
    }

    @Test
    void theSamplesOfAWildBlockDoNotConfirmEachOther() {
        String text = "{'t':0,'a':[1,2]}\n{'t':9e8,'a':[8,9]}\n{'t':1,'a':[3]}";
        assertThat(pipe(json(text), io.columns("a").withRate(2)))
                .containsExactly("t=0 [1.0]", "t=0.5 [2.0]", "t=1 [3.0]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'t':1,'a':",
                "{'t':1,'a':true}",
                "{'t':1,'a':2} x",
                "{'a':2}",
                "{'t':1,'a':2,'a':3}",
                "{'t':[1,2],'a':[1]}",
                "{'t':1,'a':[1,2]}",
                "{'t':1,'a':Infinity}",
                "{'t':1e300,'a':1}",
                "{'status':'ok'}",
                "7"
            })
    void aBadRecordEndsAFileButNotAPipe(String bad, @TempDir Path folder) {
        String text = json("{'t':0,'a':1}\n" + bad + "\n{'t':2,'a':3}\n");
        assertThatThrownBy(() -> read(folder.resolve("in.jsonl"), text, io.columns("a")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Line 2");
        assertThat(pipe(text, io.columns("a"))).containsExactly("t=0 [1.0]", "t=2 [3.0]");
        assertThat(io.diagnostics.faults()).containsExactly(entry("malformed", 1L));
    }

    @Test
    void aPipeMayBeJoinedInTheMiddleOfARecord() {
        assertThat(pipe(json(":0.5,'a':7}\n{'t':1,'a':2}\n"), io.columns("a"))).containsExactly("t=1 [2.0]");
        assertThat(io.diagnostics.faults()).containsExactly(entry("malformed", 1L));
    }

    @Test
    void aFieldThatNeverComesIsAnError() {
        String text = json("{'t':0,'a':1,'cone':2}\n");
        assertThatThrownBy(() -> pipe(text, io.columns("a", "cnoe"))).hasMessageContaining("nearest is \"cone\"");
        assertThatThrownBy(() -> pipe(text, io.columns("cnoe"))).hasMessageContaining("nearest is \"cone\"");
    }
}
