@import hfcheck.harness.gate.ProgramResult
@import hfcheck.harness.text.Shown
@import hfcheck.harness.report.html.Wording
@import java.util.List
@param List<ProgramResult> programs
@param boolean ownFormat
<section>
  <h2>Verdicts</h2>
  <ul class="verdicts card">
    @for(int i = 0; i < programs.size(); i++)
      !{var program = programs.get(i);}
      <li>
        <a class="name" href="#program-${i}">${Shown.name(program.name())}</a>
        <span><span class="badge ${Wording.tone(program.verdict())}">${program.verdict().toString()}</span></span>
        <div>
          @if(programs.size() > 1 && !program.cases().isEmpty())
            @template.answers(answers = program.answers(), ownFormat = ownFormat)
          @endif
          <span class="quiet">${Wording.checks(program)}</span>
          @for(int index : Wording.firstOfEachRule(program.findings()))
            !{var finding = program.findings().get(index);}
            <a class="rule ${Wording.tone(finding)}" href="#program-${i}-${index}"><span class="unseen">${Wording.label(finding)}: </span>${finding.rule().id()}</a>
          @endfor
        </div>
      </li>
    @endfor
  </ul>
</section>
