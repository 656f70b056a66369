@import hfcheck.harness.report.html.HexWindow
@param HexWindow window
@template.runs(runs = window.runs())
<span class="quiet size">(${window.size()}@if(window.text().isPresent()): <q>${window.text().get()}</q>@endif)</span>
