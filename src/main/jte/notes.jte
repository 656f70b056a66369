@import hfcheck.harness.text.Shown
@import java.util.List
@param List<String> notes
@if(notes != null && !notes.isEmpty())
  <dt>How it was found</dt>
  <dd>@for(var note : notes)<div>${Shown.sentence(note)}</div>@endfor</dd>
@endif
