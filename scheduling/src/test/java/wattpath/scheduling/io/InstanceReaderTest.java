package wattpath.scheduling.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wattpath.scheduling.io.InstanceOptions.NONE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wattpath.engine.input.InputException;
import wattpath.engine.input.JsonValue;
import wattpath.engine.input.Source;
import wattpath.scheduling.Cases;
import wattpath.scheduling.Instance;
import wattpath.scheduling.Job;
import wattpath.scheduling.Processor;
import wattpath.scheduling.Task;
import wattpath.scheduling.Variant;

class InstanceReaderTest {
  static final String JSON =
      """
      {"processors": [{"id": "big", "alpha": 2.5, "coefficient": 2}, {"id": "little"}],
       "jobs": [
        {"id": "café", "release": 0.5, "deadline": 4, "work": 3},
        {"id": "b", "release": 1, "deadline": 9, "work": 5,
         "on": {"little": {"work": 7.25, "release": 2}, "big": {}}}]}
      """;
  static final String CSV =
      """
      job,release,deadline,work,processor
      café,0.5,4,3,
      b,2,9,7.25,little
      b,1,9,5,big
      """;
  static final String JSPLIB =
      """
      # two jobs, one of which returns to its first machine
      2 2
      0 3 1 2 0 1
      1 4 0 0
      """;
  static final String SWF =
      """
      ; Computer: a test
      1 0 -1 10 1 -1 -1 -1 60 -1 1 1 1 -1 -1 1 -1 -1
      2 3 -1 0 1 -1 -1 -1 60 -1 1 1 1 -1 -1 1 -1 -1
      3 5 -1 20 4 -1 -1 4 60 -1 1 1 1 -1 -1 1 -1 -1
      4 -1 -1 20 1 -1 -1 1 60 -1 1 1 1 -1 -1 1 -1 -1
      5 9 -1 2.5 -1 -1 -1 -1 60 -1 1 1 1 -1 -1 1 -1 -1
      """;
  private static final Instance EXPECTED =
      new Instance(
          List.of(new Processor("big", 2.5, 2), new Processor("little", 3, 1)),
          List.of(
              Job.anyOf("café", new Task(0, 0.5, 4, 3), new Task(1, 0.5, 4, 3)),
              Job.anyOf("b", new Task(1, 2, 9, 7.25), new Task(0, 1, 9, 5))));

  @TempDir Path folder;

  @Test
  void readsJsonInEveryWayItIsSaved() throws IOException {
    for (byte[] saved : savedForms(JSON)) {
      assertThat(read(saved, NONE)).isEqualTo(new LoadedInstance(EXPECTED, List.of()));
    }
  }

  @Test
  void readsTablesInEveryWayTheyAreSaved() throws IOException {
    List<String> typed =
        List.of(
            CSV,
            CSV.replace(',', ';').replace('.', ','),
            CSV.replace(',', '\t'),
            CSV.replace(",", " , ").replace("9", "9.0"),
            "Jobs of the week\n\n" + CSV.replace("\n", "\n,,,,\n"),
            CSV.replace(
                "job,release,deadline,work,processor", "Name,Arrival Time,DUE,Size,Machine"));
    for (String processors :
        List.of(
            "id,alpha,coefficient\nbig,2.5,2\nlittle,,\n",
            "CPU;Exponent;Coeff\nbig;2,5;2\nlittle;3;1")) {
      InstanceOptions options =
          NONE.withProcessors(Files.writeString(folder.resolve("p.csv"), processors));
      for (String text : typed) {
        for (byte[] saved : savedForms(text)) {
          assertThat(read(saved, options))
              .as(text)
              .isEqualTo(new LoadedInstance(EXPECTED, List.of()));
        }
      }
    }
  }

  @Test
  void readsOneChainAlikeFromJsplibJsonAndCsv() throws IOException {
    Instance expected =
        new Instance(
            List.of(new Processor("0", 2, 1), new Processor("1", 2, 1)),
            List.of(
                Job.chainOf("0", new Task(0, 0, 9, 3), new Task(1, 0, 9, 2), new Task(0, 0, 9, 1)),
                Job.chainOf("1", new Task(1, 0, 9, 4))));
    String json =
        """
        {"processors": [{"id": 0}, {"id": 1}], "jobs": [
          {"id": 0, "operations": [{"processor": 0, "work": 3}, {"processor": 1, "work": 2},
                                   {"processor": 0, "work": 1}]},
          {"id": 1, "deadline": 9, "operations": [{"processor": 1, "work": 4, "deadline": 12}]}]}
        """;
    String csv = "job,operation,machine,duration\n0,1,0,3\n1,1,1,4\n0,10,0,1\n0,2,1,2\n";
    InstanceOptions options = NONE.withAlpha(2).withDeadline(9);
    for (String text : List.of(JSPLIB, "A 2x2 shop\n" + JSPLIB, json, csv)) {
      for (byte[] saved : savedForms(text)) {
        assertThat(read(saved, options).instance()).as(text).isEqualTo(expected);
      }
    }
    assertThat(expected.defaultVariant()).isEqualTo(Variant.JOB_SHOP);
    assertThat(read(JSPLIB, options).warnings())
        .containsExactly("operations of duration 0 dropped: 1");
  }

  @Test
  void turnsALogIntoJobsAndSaysHow() throws IOException {
    for (byte[] saved : savedForms(SWF)) {
      LoadedInstance log = read(saved, NONE.withSlack(3));

      assertThat(log.instance().jobs())
          .containsExactly(
              Job.anyOf("1", new Task(0, 0, 30, 10)),
              Job.anyOf("3", new Task(0, 5, 65, 80)),
              Job.anyOf("5", new Task(0, 9, 16.5, 2.5)));
      assertThat(String.join("\n", log.warnings()))
          .contains("due 3 times its run time", "positive run time: 2", "x processors: 1");
    }
  }

  @Test
  void takesTheFirstJobsOnSeveralProcessors() {
    Instance log = read(SWF, NONE.withJobs(2).withProcessors(3)).instance();

    assertThat(log.jobs()).extracting(Job::id).containsExactly("1", "3");
    assertThat(log.jobs().get(1).tasks()).hasSize(3).contains(new Task(2, 5, 45, 80));
    assertThat(read(JSON, NONE.withJobs(1)).instance().jobs()).hasSize(1);
  }

  @Test
  void refusesARowOfSumsButNotAJobCalledTotal() {
    String table = "job,deadline,work\na,5,1\nb,5,2\nTotal,9,";

    assertThatThrownBy(() -> read(table + "3", NONE))
        .hasMessageStartingWith("in:4: this row adds up");
    assertThat(read(table + "4", NONE).instance().jobs()).hasSize(3);
  }

  @Test
  void warnsOfOptionsAndColumnsThatChangeNothing() {
    assertThat(read("work,deadline,owner\n1,2,me\n", NONE.withDeadline(5)).warnings())
        .satisfiesExactly(
            columns -> assertThat(columns).endsWith("columns ignored: owner"),
            flag -> assertThat(flag).startsWith("--deadline has no effect"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "deadline": 4   | "deadline": 0.5 | in:3: job café: the deadline (0.5) must be after
          "deadline": 4,  | ''              | in:3: job café has no deadline
          "work": 3       | "work": -3      | in:3: job café: work must be
          "work": 3       | "wrok": 3       | did you mean "work"?
          "work": 3       | "work": 3, "on": {} | in:3: job café has no processor to run on
          "little": {"    | "litle": {"     | in:5: job b names the unknown processor "litle"; did you mean "little"?
          "id": "b"       | "id": "café"    | in:4: two jobs have the id
          "alpha": 2.5    | "alpha": 0.5    | in:1: processor big: alpha must be
          "jobs"          | "nodes"         | has no "jobs"
          """)
  void namesTheLineAndTheJobAtFaultInJson(String good, String bad, String message) {
    assertRefused(JSON.replace(good, bad), NONE, message);
  }

  @Test
  void refusesBrokenTablesShopsAndLogs() {
    InstanceOptions due = NONE.withDeadline(9);
    assertRefused(
        CSV, NONE.withProcessors(2), "in:3: job b names the unknown processor \"little\"");
    assertRefused(CSV + "café,0,4,3,\n", NONE, "job café has several rows");
    assertRefused(CSV + "b,0,4,3,big\n", NONE, "job b names a processor twice");
    assertRefused("job,op,machine,work\na,1,m,2\na,1,m,3\n", due, "in:3: job a has an operation");
    assertRefused("job,work,deadline\n", NONE, "needs at least one job");
    assertRefused(JSPLIB, NONE, "give one with --deadline");
    assertRefused(JSPLIB.replace("2 2\n", "3 2\n"), due, "the file ends before job 2");
    assertRefused(JSPLIB + "0 1\n", due, "in:5: there are more jobs");
    assertRefused(JSPLIB.replace("1 4", "2 4"), due, "in:4: job 1 names machine 2");
    assertRefused(JSPLIB.replace("1 4 0 0", "1 4 0"), due, "in:4: job 1 has an odd count");
    assertRefused(SWF + "6 10 -1 5\n", NONE, "in:7: an SWF row has 18 fields");
    assertRefused("source,target\na,b\n", NONE, "not a scheduling instance");
    assertRefused(SWF, NONE.withProcessors(2_000_000), "more than the limit");
    assertRefused(SWF, NONE.withFormat(InstanceFormat.JSPLIB), "numbers of jobs and machines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed:30", "identical:n=9,m=3", "shop:n=3,m=4"})
  void generatesBySeedAndReadsBackWhatItWrites(String generator) throws IOException {
    Instance instance = InstanceGenerator.generate(generator, NONE, 7).instance();
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      InstanceJson.write(instance, out);
    }

    assertThat(InstanceJson.read(JsonValue.read(Source.of("in", text.toString()))))
        .isEqualTo(instance);
    assertThat(InstanceGenerator.generate(generator, NONE, 7).instance()).isEqualTo(instance);
    assertThat(InstanceGenerator.generate(generator, NONE, 8).instance()).isNotEqualTo(instance);
  }

  @Test
  void refusesToGenerateTooMuch() {
    assertThatThrownBy(() -> InstanceGenerator.generate("mixed:n=1e6,m=1e5", NONE, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than the limit");
  }

  @Test
  void readsThePublicLogsWithTheirKnownCounts() {
    LoadedInstance nasa =
        InstanceReader.read(Cases.file("data/swf/NASA-iPSC-1993-3.1-cln.swf.gz"), NONE);

    assertThat(nasa.warnings()).anyMatch(warning -> warning.endsWith("run time: 173"));
    LoadedInstance lcg = InstanceReader.read(Cases.file("data/swf/LCG.swf.gz"), NONE);
    assertThat(lcg.warnings()).anyMatch(warning -> warning.endsWith("run time: 521"));
    assertThat(lcg.instance().jobs().size()).isEqualTo(188_041 - 521);
  }

  private static void assertRefused(String text, InstanceOptions options, String message) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static List<byte[]> savedForms(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return List.of(
        text.getBytes(UTF_8),
        ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
        ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
        text.getBytes(UTF_16),
        text.getBytes(Charset.forName("windows-1252")),
        packed.toByteArray());
  }

  private LoadedInstance read(byte[] bytes, InstanceOptions options) throws IOException {
    return InstanceReader.read(Files.write(folder.resolve("no-extension"), bytes), options);
  }

  private static LoadedInstance read(String text, InstanceOptions options) {
    return InstanceReader.read(Source.of("in", text), options);
  }
}
