@import hfcheck.harness.intake.unpack.HandIn
@import hfcheck.harness.text.Shown
@param HandIn handIn
<section>
  <h2>How it was handed in</h2>
  <p class="quiet">These facts do not change the outcome.</p>
  <dl class="facts">
    <dt>Top folder</dt>
    <dd>
      @if(handIn.topFolder() == null)
        The files came in no archive.
      @elseif(handIn.topFolder())
        The archive unpacks to one folder that has its name.
      @else
        <span class="remark">The archive does not unpack to one folder that has its name.</span>
      @endif
    </dd>
    <dt>README</dt>
    <dd>@if(handIn.readme())There is one.@else<span class="remark">There is none.</span>@endif</dd>
    <dt>PDF</dt>
    <dd>@if(handIn.pdf())There is one.@else<span class="remark">There is none.</span>@endif</dd>
    <dt>Compiled files</dt>
    <dd>@if(handIn.compiledFiles().isEmpty())There are none.@else<span class="remark">${Shown.sentence(String.join(", ", handIn.compiledFiles()))}</span>@endif</dd>
  </dl>
  @for(var note : handIn.notes())
    <p>${Shown.sentence(note)}</p>
  @endfor
</section>
