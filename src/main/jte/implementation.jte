@import hfcheck.harness.gate.ProgramResult
@import hfcheck.harness.gate.Verdict
@import hfcheck.harness.text.Shown
@import hfcheck.harness.report.html.Wording
@param ProgramResult program
@param String format
@param String id = "program"
<section class="program" id="${id}">
  <h2>${Shown.name(program.name())} <span class="badge ${Wording.tone(program.verdict())}">${program.verdict().toString()}</span></h2>
  @if(program.description() != null)
    <p>${Shown.sentence(program.description())}</p>
  @endif
  @if(program.verdict() == Verdict.UNAVAILABLE)
    <p class="quiet">It could not be run, so nothing is known about it.</p>
  @else
    <dl class="facts">
      <dt>Encoder</dt>
      <dd>@if(program.encode() == null)none, so not judged@else<code>${Shown.sentence(program.encode())}</code>@endif</dd>
      <dt>Decoder</dt>
      <dd>@if(program.decode() == null)none, so not judged@else<code>${Shown.sentence(program.decode())}</code>@endif</dd>
      @template.notes(notes = program.notes())
      @if(program.runner() != null)
        <dt>Runner</dt>
        <dd>${Shown.name(program.runner())}</dd>
      @endif
      <dt>Result</dt>
      <dd>${Wording.checks(program)}.@if(program.findings().isEmpty()) No findings.@endif</dd>
    </dl>
  @endif
  @if(program.reason() != null)
    <pre tabindex="0">${Shown.block(program.reason())}</pre>
  @endif
  @if(program.instructor() && !program.findings().isEmpty())
    <p>These are its departures from the instructor's own text. They fail the run only if it is strict.</p>
  @endif
  @for(int i = 0; i < program.findings().size(); i++)
    @template.finding(finding = program.findings().get(i), format = format, id = id + "-" + i)
  @endfor
</section>
