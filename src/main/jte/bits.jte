@import hfcheck.harness.report.html.AnnotatedFile
@param AnnotatedFile file
@param String title
<figure class="bits">
  <figcaption><b>${title}</b> <span class="quiet">Above each field is the byte and bit where it starts.</span></figcaption>
  <dl>
    @for(var section : file.sections())
      <div>
        <dt>${section.kind().toString()} <span class="quiet">${section.size()}</span></dt>
        <dd>
          @for(var field : section.fields())
            <span class="field${file.isMarked(field) ? " marked" : ""}${field.bits().isEmpty() ? " blank" : ""}">
              <small class="quiet">${field.start() / 8}.${field.start() % 8}</small>
              @if(field.bits().isEmpty())
                <code aria-hidden="true">@if(field.isGap())&hellip;@else&nbsp;@endif</code>
              @else
                @template.runs(runs = file.runs(field))
              @endif
              <small>${field.meaning()}@if(file.isMarked(field))<span class="unseen"> (marked)</span>@endif</small>
            </span>
          @endfor
        </dd>
      </div>
    @endfor
  </dl>
</figure>
