@import hfcheck.harness.diagnosis.Finding
@import hfcheck.harness.report.html.FindingView
@import hfcheck.harness.text.Shown
@import hfcheck.harness.report.html.Wording
@import hfcheck.harness.text.Printable
@param Finding finding
@param String format
@param String id
!{var exhibit = new FindingView(finding, format);}
!{var evidence = finding.evidence();}
!{var file = exhibit.file();}
!{int mostCases = 500;}
<article class="finding card" id="${id}">
  <h3 class="${Wording.tone(finding)}">
    <span class="label">${Wording.label(finding)}</span>
    <code>${finding.rule().id()}</code>
    <small>(${finding.level().toString()}), ${finding.role().toString()}, ${Printable.count(finding.cases().size(), "case")}</small>
  </h3>
  <p class="summary">${Shown.sentence(finding.summary())}</p>
  @for(var note : finding.notes())
    <p>${Shown.sentence(note)}</p>
  @endfor
  <dl class="facts">
    @if(finding.line() != null)
      <dt>Where</dt>
      <dd><code>${Shown.sentence(finding.line())}</code></dd>
    @endif
    @if(finding.likelyMistake() != null)
      <dt>Likely mistake</dt>
      <dd>${Shown.sentence(finding.likelyMistake())}</dd>
    @endif
    @if(finding.trigger() != null)
      <dt>Fails when</dt>
      <dd>${Shown.sentence(finding.trigger())}</dd>
    @endif
    <dt>Smallest input</dt>
    <dd>@template.hex(window = exhibit.given())</dd>
    <dt>What came out</dt>
    <dd>@if(exhibit.got().isPresent())@template.hex(window = exhibit.got().get())@else nothing@endif</dd>
    @if(exhibit.wanted().isPresent())
      <dt>${exhibit.wantedLabel()}</dt>
      <dd>@template.hex(window = exhibit.wanted().get())</dd>
    @elseif(exhibit.wantsRefusal())
      <dt>Wanted</dt>
      <dd>a refusal, with an error message</dd>
    @endif
    @if(evidence.spot() != null)
      <dt>Byte ${Shown.number(evidence.spot().byteOffset())}, bit ${evidence.spot().bit()}</dt>
      <dd>@if(!evidence.spot().bits().isEmpty())<code><mark>${Shown.sentence(evidence.spot().bits())}</mark></code> @endif${Shown.sentence(evidence.spot().note())}</dd>
    @endif
    @if(!evidence.ending().isEmpty())
      <dt>How it ended</dt>
      <dd>${Shown.sentence(evidence.ending())}</dd>
    @endif
    @if(!evidence.message().isEmpty())
      <dt>It printed</dt>
      <dd><pre tabindex="0">${Shown.block(evidence.message())}</pre></dd>
    @endif
    @if(!finding.notRun().isEmpty())
      <dt>Not run</dt>
      <dd>${Shown.sentence(String.join(", ", finding.notRun()))}</dd>
    @endif
    @if(!finding.alsoBreaks().isEmpty())
      <dt>Also breaks</dt>
      <dd>@for(var rule : finding.alsoBreaks())<span class="rule none">${rule.id()}</span> @endfor</dd>
    @endif
  </dl>
  @if(file.isPresent())
    <div class="figures">
      @template.bits(file = file.get(), title = exhibit.fileTitle())
      !{var tree = file.get().tree();}
      @if(tree.isPresent())
        @template.tree(tree = tree.get())
      @endif
    </div>
  @endif
  @if(finding.reproduce() != null)
    <dl class="facts">
      <dt>Try it</dt>
      <dd><pre class="command" tabindex="0">${Shown.block(finding.reproduce())}</pre></dd>
    </dl>
  @endif
  <details>
    <summary>Shown by ${Printable.count(finding.cases().size(), "case")}</summary>
    <ul class="cases">
      @for(var name : finding.cases().stream().limit(mostCases).toList())
        <li>${Shown.name(name)}</li>
      @endfor
    </ul>
    @if(finding.cases().size() > mostCases)
      <p class="quiet">And ${Shown.number(finding.cases().size() - mostCases)} more, which the JSON report lists.</p>
    @endif
  </details>
</article>
