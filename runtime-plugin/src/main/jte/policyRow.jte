@import org.jointly.engine.group.Group
@param Group group
@param PolicyTable table
@param PolicyTable.PolicyLine line
!{var option = line.option(); var past = line.replayed(); var score = option.score(); var today = option.today();}
<tr class="${option.inUse() ? "current" : option.unavailable() != null ? "quiet" : null}">
  <th scope="row" class="policy">
    ${Wording.policy(option.name())}
    @if(past != null && past.equals(table.cheapest())) <span class="badge good">Cheapest on your sales</span>@endif
    <div class="soft small wide-only">${Wording.rule(option.name())}</div>
  </th>
  @if(option.unavailable() != null)
    <td colspan="7" class="text small">${option.unavailable()}</td>
  @else
    @if(past == null)
      <td colspan="4" class="text soft small">${table.cheapest() == null ? "Not replayed yet" : "Not in the latest back-test"}</td>
    @else
      !{double scale = 100 / Math.max(table.widest(), 1e-9); double gap = past.yearlyCost() - table.cheapest().yearlyCost();}
      <td class="number">
        <strong>${Figures.rough(past.yearlyCost())}</strong>
        @if(gap != 0)<div class="soft small">${Figures.rough(Math.abs(gap))} ${gap > 0 ? "more" : "less"}</div>@endif
        @if(past.hindsight())<div class="soft small">Trained on these weeks</div>@endif
      </td>
      <td>
        <svg class="split" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
          <rect class="backlog" height="1" width="${Figures.field(scale * past.yearlyCost())}"/>
          <rect class="holding" height="1" width="${Figures.field(scale * (past.orderCost() + past.holdingCost()))}"/>
          <rect class="order" height="1" width="${Figures.field(scale * past.orderCost())}"/>
        </svg>
        <span class="soft small nowrap">${Figures.rough(past.orderCost())} + ${Figures.rough(past.holdingCost())} + ${Figures.rough(past.otherCost())}</span>
      </td>
      <td class="number">${Figures.percent(past.fillRate())}</td>
      <td class="number">${Figures.tenths(past.ordersPerYear())}</td>
    @endif
    <td class="number soft">${score == null ? Figures.NONE : Figures.rough(PolicyTable.avoidable(score.split()))}</td>
    <td class="number">
      @if(today == null)
        <span class="soft">No stock figures</span>
      @elseif(!today.order())
        <span class="soft" title="${today.reason()}">No order</span>
      @else
        <details class="inline">
          <summary>${Figures.money(today.value())}</summary>
          @for(var ordered : today.lines())<div class="small">${Figures.quantity(ordered.quantity())} × ${Figures.shorten(ordered.sku(), 30)}</div>@endfor
        </details>
      @endif
    </td>
    <td class="actions">
      @if(option.inUse())<span class="badge info">In use</span>@else<button name="policy" value="${option.name()}" aria-label="Switch to ${Wording.policy(option.name())}">Switch</button>@endif
    </td>
  @endif
</tr>
