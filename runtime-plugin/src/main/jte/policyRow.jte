@import org.jointly.engine.decision.PolicyOption
@import org.jointly.engine.group.Group
@import org.jointly.simulation.Score
@param Group group
@param PolicyOption option
@param Score cheapest
@param double widest
!{var score = option.score(); var today = option.today();}
<tr class="${option.inUse() ? "current" : option.unavailable() != null ? "quiet" : null}">
  <th scope="row" class="policy">
    ${Wording.policy(option.name())}
    @if(option.cheapest()) <span class="badge good">Cheapest on steady demand</span>@endif
    <div class="soft small wide-only">${Wording.rule(option.name())}</div>
  </th>
  @if(option.unavailable() != null)
    <td colspan="6" class="text small">${option.unavailable()}</td>
  @elseif(score == null)
    <td colspan="4" class="text small">Follows seasons and events. <a href="${Link.group(group.id(), "backtest")}">The back-test</a> compares it on your own sales.</td>
  @else
    !{var split = score.split(); double scale = 100 / Math.max(widest, 1e-9);}
    <td class="number">
      <strong>${Figures.rough(score.yearlyCost())}</strong> <span class="soft small">± ${Figures.rough(1.96 * score.yearlyStdError())}</span>
      @if(!option.cheapest())<div class="soft small">${Figures.rough(score.yearlyCost() - cheapest.yearlyCost())} more</div>@endif
    </td>
    <td>
      <svg class="split" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
        <rect class="backlog" height="1" width="${Figures.field(scale * PolicyPages.avoidable(split))}"/>
        <rect class="holding" height="1" width="${Figures.field(scale * (split.order() + split.holding()))}"/>
        <rect class="order" height="1" width="${Figures.field(scale * split.order())}"/>
      </svg>
      <span class="soft small nowrap">${Figures.rough(split.order())} + ${Figures.rough(split.holding())} + ${Figures.rough(split.backlog())}</span>
    </td>
    <td class="number">${Figures.percent(score.fillRate())}</td>
    <td class="number">${Figures.tenths(score.ordersPerYear())}</td>
  @endif
  @if(option.unavailable() == null)
    <td class="number">
      @if(today == null)
        <span class="soft">No stock figures</span>
      @elseif(!today.order())
        <span class="soft" title="${today.reason()}">No order</span>
      @else
        <details class="inline">
          <summary>${Figures.money(today.value())}</summary>
          @for(var line : today.lines())<div class="small">${Figures.quantity(line.quantity())} × ${Figures.shorten(line.sku(), 30)}</div>@endfor
        </details>
      @endif
    </td>
    <td class="actions">
      @if(option.inUse())<span class="badge info">In use</span>@else<button name="policy" value="${option.name()}" aria-label="Switch to ${Wording.policy(option.name())}">Switch</button>@endif
    </td>
  @endif
</tr>
