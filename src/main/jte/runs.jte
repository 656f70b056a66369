@import hfcheck.harness.report.html.MarkedText
@import java.util.List
@param List<MarkedText> runs
<code>@for(var run : runs)@if(run.marked())<mark>${run.text()}</mark>@else${run.text()}@endif@endfor</code>
