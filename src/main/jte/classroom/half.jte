@import hfcheck.harness.classroom.Row
@import hfcheck.harness.classroom.SuiteSummary
@import hfcheck.harness.text.Shown
@param String title
@param Row.CallResult half
@param SuiteSummary scope
<dt>${title}</dt>
<dd>
  @if(half == null)
    <span class="remark">None was found, so that half is not judged.</span>
  @else
    <code>${Shown.sentence(half.command())}</code>
    <div>On ${scope.largeInputMib()} MiB of text: @template.classroom.measure(measure = half.large())</div>
    @if(half.withInstructor() != null)
      <div>With the instructor's program: ${half.withInstructor().passed()} of ${half.withInstructor().total()} inputs come through.</div>
    @endif
  @endif
</dd>
