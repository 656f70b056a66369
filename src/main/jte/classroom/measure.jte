@import hfcheck.harness.classroom.Measure
@param Measure measure
${measure.figures()}@if(!measure.isOk()) <div class="remark">${measure.result()}</div>@endif
