@import java.util.List
@import org.jointly.engine.group.Group
@import org.jointly.engine.run.BacktestStatus
@import org.jointly.policy.PolicyNames
@param Visit visit
@param Group group
@param BacktestStatus job
!{var result = job == null ? null : job.result();}
@template.groupLayout(visit = visit, group = group, title = "Back-test", charts = result != null, content = @`
  @if(job != null && BacktestPages.isRunning(job))
    <section class="card empty" role="status">
      <h2>Replaying the history</h2>
      <progress class="narrow" value="${job.progress()}" aria-label="Back-test" data-progress="${Link.group(group.id(), "backtest/progress")}"></progress>
      <p>You can leave this page. The result will be here when you return.</p>
    </section>
  @elseif(result == null)
    @if(job != null)<p class="notice bad">The last back-test failed. ${Wording.withoutFlags(job.failure())}</p>@endif
    <form class="card empty" method="post" action="${Link.group(group.id(), "backtest")}">
      @template.csrf(visit)
      <h2>What would each policy have cost?</h2>
      <p>The back-test replays this group's sales week by week. Each policy sees only what was known at the time, and is compared with min/max.</p>
      <button class="primary">Run the back-test</button>
    </form>
  @else
    !{var best = result.policies().get(0);}
    <section class="card stack">
      <form class="spread" method="post" action="${Link.group(group.id(), "backtest")}">
        @template.csrf(visit)
        <div class="grow">
          <p class="lead" id="headline">Over ${Figures.count(result.weeks().size(), "week")},
            @if(best.saving() > 0)${Wording.policy(best.name())} would have cost <strong>${Figures.percent(best.saving())} less</strong> than min/max.@else no policy would have cost less than min/max.@endif
          </p>
          <p class="soft small">Run on ${visit.time(job.requestedAt())}.</p>
        </div>
        <button>Run it again</button>
      </form>
      @template.chart(BacktestPages.chart(result))
    </section>
    <section class="card flush">
      <div class="scroll"><table>
        <thead><tr>
          <th scope="col">Policy</th>
          @for(String heading : List.of("Cost", "Saving", "Ordering", "Holding", "Backlog", "Fill rate", "Orders", "Average stock value"))<th scope="col" class="number">${heading}</th>@endfor
        </tr></thead>
        <tbody>
        @for(var policy : result.policies())
          <tr class="${policy == best ? "current" : null}">
            <th scope="row">${Wording.policy(policy.name())}</th>
            <td class="number"><strong>${Figures.rough(policy.cost())}</strong></td>
            <td class="number">${policy.name().equals(PolicyNames.MIN_MAX) ? Figures.NONE : Figures.percent(policy.saving())}</td>
            <td class="number">${Figures.rough(policy.orderCost())}</td>
            <td class="number">${Figures.rough(policy.holdingCost())}</td>
            <td class="number">${Figures.rough(policy.backlogCost())}</td>
            <td class="number">${Figures.percent(policy.fillRate())}</td>
            <td class="number">${policy.orders()}</td>
            <td class="number">${Figures.rough(policy.averageStockValue())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      <footer class="soft small">@template.points(BacktestPages.notes(result))</footer>
    </section>
  @endif
`)
