@import hfcheck.harness.classroom.Summary
@import hfcheck.harness.judge.Level
@import hfcheck.harness.text.Shown
@import hfcheck.harness.text.Printable
@param Summary summary
!{var size = Printable.count(summary.submissions().size(), "submission");}
!{var faults = summary.commonFaults();}
@template.layout(title = "hfcheck: " + size, content = @`
@template.classroom.style()
<header class="lead card">
  <p class="kicker quiet">hfcheck class report</p>
  <h1>${size}</h1>
  <ul class="tally">
    @for(var outcome : summary.outcomes().entrySet())
      <li class="badge ${outcome.getKey().tone()}" title="${outcome.getKey().meaning()}">${outcome.getKey().tally(outcome.getValue())}</li>
    @endfor
  </ul>
  <p>${summary.scope().sentence()} These are facts, not grades. The same table as <a href="class.csv">CSV</a> and <a href="class.json">JSON</a>.</p>
  @if(summary.hasFeedback())
    <p>To hand the pages back, upload <a href="${Summary.FEEDBACK}">${Summary.FEEDBACK}</a> to the course's platform.</p>
  @endif
  @if(summary.instructorUnavailable() != null && summary.scope().isHf())
    <p class="quiet">The instructor's program was not available, so nothing here was run against it: ${Shown.sentence(summary.instructorUnavailable())}.</p>
  @endif
</header>
@for(var problem : summary.problems())
  <p class="notice bad">${Shown.sentence(problem)}</p>
@endfor
@if(!summary.scope().sandboxed())
  <p class="notice warn">The programs ran with no sandbox, so one could have changed another's files or these results.</p>
@endif
@template.classroom.roll(summary = summary)
@if(!faults.isEmpty())
  <section>
    <h2>The most common faults</h2>
    <div class="card">
      <table class="common">
        @for(var fault : faults)
          !{var must = fault.level() == Level.MUST;}
          <tr>
            <th scope="row"><span class="rule ${must ? "bad" : "warn"}">${fault.rule().id()}</span> ${fault.role().toString()}${must ? "" : ", advice"}</th>
            <td class="share"><span class="bar" aria-hidden="true"><span style="width: ${100 * fault.submissions() / summary.judged()}%"></span></span>${fault.submissions()} of ${summary.judged()}</td>
            <td class="quiet">@if(fault.mistake() != null)Likely in ${fault.sharing()}: ${Shown.sentence(fault.mistake())}@endif</td>
          </tr>
        @endfor
      </table>
    </div>
  </section>
@endif
@template.matrix(report = summary.matrixReport())
@if(!summary.ignored().isEmpty())
  <section>
    <h2>Not taken as submissions</h2>
    <ul>
      @for(var file : summary.ignored())
        <li>${Shown.sentence(file)}</li>
      @endfor
    </ul>
  </section>
@endif
`)
