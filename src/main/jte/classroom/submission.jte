@import hfcheck.harness.classroom.Row
@import hfcheck.harness.classroom.SuiteSummary
@import hfcheck.harness.classroom.Outcome
@import hfcheck.harness.gate.ProgramResult
@import hfcheck.harness.text.Shown
@param Row row
@param ProgramResult program
@param SuiteSummary scope
@template.layout(title = Shown.name(row.name()) + ": " + row.outcome().words(), content = @`
@template.classroom.style()
<header class="banner ${row.outcome().tone()}">
  <p class="kicker">hfcheck report on ${Shown.name(row.file())}</p>
  <h1>${Shown.name(row.name())}: ${row.outcome().words()}</h1>
  @if(row.outcome().wasRun())
    @template.answers(answers = row.answers(), ownFormat = !scope.isHf())
  @endif
  <p>${row.outcome().meaning()}</p>
</header>
@if(row.outcome().wasRun())
  <section>
    <dl class="facts">
      @template.classroom.half(title = "Encoder", half = row.encoder(), scope = scope)
      @template.classroom.half(title = "Decoder", half = row.decoder(), scope = scope)
      @template.notes(notes = program.notes())
      <dt>Suite</dt>
      <dd>${scope.sentence()}</dd>
      <dt>Checks</dt>
      <dd>
        ${Shown.number(row.checks().passed())} passed, ${Shown.number(row.checks().failed())} failed.
        @if(row.checks().notRun() > 0)
          <span class="remark">${Shown.number(row.checks().notRun())} not run, after the program did not end on others like them.</span>
        @endif
      </dd>
    </dl>
    @if(!program.findings().isEmpty())
      <p class="quiet">To try a finding, copy the folder <code>findings</code> from beside this page${row.platform() == null ? "" : ", or from the zip that came with it,"} to the top of your project.</p>
    @endif
    @for(int i = 0; i < program.findings().size(); i++)
      @template.finding(finding = program.findings().get(i), format = scope.format(), id = "finding-" + i)
    @endfor
  </section>
@else
  <section>
    <h2>What happened</h2>
    <pre class="log">${Shown.block(program.reason())}</pre>
    @if(row.outcome() == Outcome.DID_NOT_BUILD)
      <p>The log is also in <a href="build.log">build.log</a>, where a long one is cut less.</p>
    @endif
  </section>
@endif
@if(row.handIn() != null)
  @template.classroom.handIn(handIn = row.handIn())
@endif
`)
