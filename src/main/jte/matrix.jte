@import hfcheck.harness.report.Report
@import hfcheck.harness.report.html.MatrixTable
@import hfcheck.harness.text.Shown
@param Report report
@if(!report.matrix().isEmpty())
!{var matrix = new MatrixTable(report);}
<section>
  <h2>Who reads whose files</h2>
  <p class="quiet">Each row's encoder wrote the files, and each column's decoder read them.@if(matrix.isDense()) Point at a cell for its counts; a large table scrolls both ways.@endif</p>
  <div class="scroll matrix card${matrix.isDense() ? " dense" : ""}" tabindex="0" role="region" aria-label="Encoders against decoders">
    <table>
      <thead>
        <tr>
          <td class="quiet">decoder&nbsp;&rarr;<br>encoder&nbsp;&darr;</td>
          @for(var decoder : matrix.decoders())
            <th scope="col" title="${Shown.name(decoder)}"><span>${Shown.name(decoder)}</span></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(var encoder : matrix.encoders())
          <tr>
            <th scope="row" title="${Shown.name(encoder)}"><span>${Shown.name(encoder)}</span></th>
            @for(var decoder : matrix.decoders())
              !{var cell = matrix.cell(encoder, decoder);}
              @if(matrix.isDense())
                <td class="${cell.style()}" title="${String.join(", ", cell.lines())}">${cell.sign()}</td>
              @else
                <td class="${cell.style()}"><b aria-hidden="true">${cell.sign()}</b>@for(var line : cell.lines())<div>${line}</div>@endfor</td>
              @endif
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <ul class="legend quiet">
    <li><b class="good">&check;</b> all passed</li>
    <li><b class="bad">E</b> the encoder wrote no valid file</li>
    <li><b class="decoder">D</b> the decoder failed on a valid file</li>
    <li><b class="warn">?</b> not all were run</li>
    <li><b class="none absent">&ndash;</b> unavailable</li>
  </ul>
</section>
@endif
