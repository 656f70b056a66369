@import hfcheck.harness.report.html.Run
@import java.util.List
@param List<Run> runs
<code>@for(var run : runs)@if(run.marked())<mark>${run.text()}</mark>@else${run.text()}@endif@endfor</code>
