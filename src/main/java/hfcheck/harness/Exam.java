package hfcheck.harness;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Retest;
import java.util.List;

/** How cases are put to programs. That depends on whether the programs share a format. */
interface Exam {
    /** Runs one case and enters it in the transcripts. */
    void sit(Case one, List<Examinee> examinees);

    Retest retest(Examinee examinee);
}
