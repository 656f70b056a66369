@import hfcheck.harness.gate.Answers
@param Answers answers
@param boolean ownFormat
<ul class="answers">
  @for(var item : answers.items(ownFormat))
    <li>${item.question()} <span class="badge ${item.answer().tone()}">${item.answer().toString()}</span></li>
  @endfor
</ul>
