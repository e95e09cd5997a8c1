@import org.jointly.engine.run.CompanyBacktest
@import java.util.List
@import java.util.Map
@param Visit visit
@param CompanyBacktest job
!{var result = job == null ? null : job.result();}
@if(job != null && job.running())
  <section class="card empty" role="status">
    <h2>Replaying your history</h2>
    <progress class="narrow" value="${job.progress()}" aria-label="Back-test" data-progress="company/progress"></progress>
    <p>You can leave this page. The result will be here when you return.</p>
  </section>
@elseif(result == null)
  @if(job != null)<p class="notice bad">The last back-test failed. ${Wording.withoutFlags(job.failure())}</p>@endif
  <form class="card empty" method="post" action="company">
    @template.csrf(visit)
    <h2>What would Jointly have saved?</h2>
    <p>The back-test replays up to a year of your sales, week by week, against your ERP's min/max rule. It also measures how good the forecast was.</p>
    <button class="primary">Run the back-test</button>
  </form>
@else
  <section class="card flush" id="backtest">
    <header><form class="spread" method="post" action="company">
      @template.csrf(visit)
      <p class="lead grow">Over ${Figures.count(result.weeks(), "week")}, Jointly would have cost <strong>${Figures.rough(Math.abs(result.minMax().cost() - result.jointly().cost()))} ${result.saving() < 0 ? "more" : "less"}</strong> than min/max.</p>
      <button>Run it again</button>
    </form></header>
    <div class="scroll"><table>
      <thead><tr><th scope="col">Rule</th><th scope="col" class="number">Cost of ordering, stock and shortage</th><th scope="col" class="number">Fill rate</th><th scope="col" class="number">Average stock value</th><th scope="col" class="number">Orders</th></tr></thead>
      <tbody>
      @for(var rule : List.of(Map.entry("Jointly", result.jointly()), Map.entry("Min/max", result.minMax())))
        <tr>
          <th scope="row">${rule.getKey()}</th>
          <td class="number">${Figures.rough(rule.getValue().cost())}</td><td class="number">${Figures.percent(rule.getValue().fillRate())}</td>
          <td class="number">${Figures.rough(rule.getValue().averageStockValue())}</td><td class="number">${Figures.quantity(rule.getValue().orders())}</td>
        </tr>
      @endfor
      </tbody>
    </table></div>
    <footer class="soft small"><ul class="points">
      <li>Run on ${visit.time(job.requestedAt())}, on ${result.groups() == result.allGroups() ? "every group" : Figures.quantity(result.groups()) + " of the " + Figures.count(result.allGroups(), "group") + ", so the amounts are for those alone"}. Jointly ordered on its forecast, and each week saw only what was known by then.</li>
      <li>${result.itemsWithOwnRule() == result.items() ? "Min/max used your ERP's own levels." : result.itemsWithOwnRule() == 0 ? "Your items have no min and max, so textbook levels stood in for them. Add those two columns to compare with your own rule." : "Min/max used your ERP's levels for " + Figures.quantity(result.itemsWithOwnRule()) + " of " + Figures.count(result.items(), "item") + ", and textbook levels for the rest."}</li>
      @if(result.accuracy() != null)
        <li>The forecast error is that of each item's sales over its lead time and a week more, by value. In total the forecast was ${Figures.percent(Math.abs(result.accuracy().bias()))} too ${result.accuracy().bias() < 0 ? "low" : "high"}. Sales stayed under the top of its range ${Figures.percent(result.accuracy().coverage())} of the time, where 90% is right.</li>
      @endif
    </ul></footer>
  </section>
@endif
