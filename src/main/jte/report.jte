@import hfcheck.harness.report.Report
@import hfcheck.harness.text.Shown
@import hfcheck.harness.report.html.Wording
@param Report report
!{var outcome = report.passed() ? "passed" : "failed";}
@template.layout(title = "hfcheck: " + outcome, content = @`
<header class="banner ${report.passed() ? "good" : "bad"}">
  <p class="kicker">hfcheck conformance report</p>
  <h1>The run ${outcome}</h1>
  @if(report.subject().isPresent())
    @template.answers(answers = report.subject().get().answers(), ownFormat = report.ownFormat())
  @endif
  <p>
    ${Wording.verdicts(report)}.
    @if(report.format().equals("hf"))
      Judged against the .hf format.
    @else
      Judged on each program's own format.
    @endif
    @if(report.strict())
      Strict: advice fails the run too.
    @endif
  </p>
  @if(!report.peers().isEmpty())
    <p>${Shown.sentence(report.peers())}</p>
  @endif
  @if(!report.problems().isEmpty())
    <ul>
      @for(var problem : report.problems())
        <li>${Shown.sentence(problem)}</li>
      @endfor
    </ul>
  @endif
</header>
@if(!report.shown().isEmpty())
  @template.verdicts(programs = report.shown(), ownFormat = report.ownFormat())
@endif
@template.matrix(report = report)
@for(int i = 0; i < report.shown().size(); i++)
  @template.implementation(program = report.shown().get(i), format = report.format(), id = "program-" + i)
@endfor
`)
