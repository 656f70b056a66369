@import hfcheck.format.Rule
@import hfcheck.harness.classroom.Row
@import hfcheck.harness.classroom.Summary
@import hfcheck.harness.gate.Answers
@import hfcheck.harness.judge.Level
@import hfcheck.harness.text.Shown
@import java.util.Arrays
@param Summary summary
!{var rules = summary.scope().rules();}
!{var withInstructor = summary.instructorUnavailable() == null;}
<section>
  <h2>Who passes which rule</h2>
  <div class="scroll roll card" tabindex="0" role="region" aria-label="Submissions against rules">
    <table>
      <thead>
        <tr>
          <th scope="col">Submission</th>
          <th scope="col">Outcome</th>
          @for(var item : Answers.UNKNOWN.items(!summary.scope().isHf()))
            <th scope="col" class="mark"><span><b>${item.question()}</b></span></th>
          @endfor
          @for(var rule : rules)
            <th scope="col" class="mark"><span>${rule.id()}</span></th>
          @endfor
          <th scope="col" class="figure">Encoding<br>${summary.scope().largeInputMib()} MiB</th>
          <th scope="col" class="figure">Decoding<br>${summary.scope().largeInputMib()} MiB</th>
          @if(withInstructor)
            <th scope="col" class="figure">Instructor's<br>reads it</th>
            <th scope="col" class="figure">Reads the<br>instructor's</th>
          @endif
          <th scope="col">Hand-in</th>
        </tr>
      </thead>
      <tbody>
        @for(var row : summary.submissions())
          <tr>
            <th scope="row"><a href="${row.page()}">${Shown.name(row.name())}</a></th>
            <td>
              <span class="badge ${row.outcome().tone()}">${row.outcome().words()}</span>
              @if(row.outcome().wasRun())
                @for(var remark : row.remarks())<div class="remark">${remark}</div>@endfor
              @endif
            </td>
            @if(row.outcome().wasRun())
              @for(var item : row.answers().items(!summary.scope().isHf()))
                <td class="mark word ${item.answer().tone()}" title="${item.question()}: ${item.answer().toString()}">${item.answer() == Answers.Answer.UNKNOWN ? "?" : item.answer().toString()}</td>
              @endfor
              @for(var rule : rules)
                !{var faults = row.breaking(rule);}
                @if(faults.stream().anyMatch(fault -> fault.level() == Level.MUST))
                  @if(row.rules(Level.MUST).contains(rule.id()))
                    <td class="mark bad" title="${rule.id()}: fails">&cross;</td>
                  @else
                    <td class="mark bad" title="${rule.id()}: fails through a fault marked in another column">+</td>
                  @endif
                @elseif(!faults.isEmpty())
                  <td class="mark warn" title="${rule.id()}: advice">!</td>
                @elseif(rule == Rule.INTEROP && !withInstructor)
                  <td class="mark none" title="${rule.id()}: not tested, as the instructor's program is absent">&middot;</td>
                @elseif(row.remarks().isEmpty())
                  <td class="mark good" title="${rule.id()}: no finding">&check;</td>
                @else
                  <td class="mark none" title="${rule.id()}: no finding, but not all was run">&middot;</td>
                @endif
              @endfor
              !{var halves = Arrays.<Row.CallResult>asList(row.encoder(), row.decoder());}
              @for(var half : halves)
                <td class="figure">@if(half == null)&ndash;@else@template.classroom.measure(measure = half.large())@endif</td>
              @endfor
              @if(withInstructor)
                @for(var half : halves)
                  <td class="figure">@if(half == null || half.withInstructor() == null)&ndash;@else${half.withInstructor().passed()} of ${half.withInstructor().total()}@endif</td>
                @endfor
              @endif
            @else
              <td class="quiet" colspan="${3 + rules.size() + (withInstructor ? 4 : 2)}">${row.reason()}</td>
            @endif
            <td class="quiet">@if(row.handIn() == null)&ndash;@elseif(row.handIn().lapses().isEmpty())as asked@else${String.join(", ", row.handIn().lapses())}@endif</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <ul class="legend quiet">
    <li><b class="good">&check;</b> no finding</li>
    <li><b class="bad">&cross;</b> breaks what the assignment demands</li>
    <li><b class="bad">+</b> broken too by a fault marked in another column</li>
    <li><b class="warn">!</b> advice</li>
    <li><b class="none">&middot;</b> no finding, but not all was run: a half or the instructor's program is missing, or checks were left out after a hang</li>
  </ul>
</section>
