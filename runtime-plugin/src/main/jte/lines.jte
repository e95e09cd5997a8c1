@import java.util.List
@param Visit visit
@param List<ProposalRow> lines
@param OrderTotals review
@param boolean open
<div class="scroll"><table class="dense">
  <thead><tr>
    <th scope="col">Item</th>
    <th scope="col" class="number" title="On hand, plus on order, less reserved">Position</th>
    <th scope="col" class="number">Target</th>
    <th scope="col" class="number wide-only">Sold a week</th>
    <th scope="col" class="number">Quantity</th>
    <th scope="col" class="number">Packs</th>
    <th scope="col" class="number" title="Now, and with this order">Weeks of cover</th>
    <th scope="col" class="number">Value</th>
  </tr></thead>
  <tbody>
  @for(var line : lines)
    !{var item = line.item(); boolean unsaved = line.cell().isChanged(visit.form());}
    <tr class="${line.isOrdered() ? null : "quiet"}">
      @template.itemName(item.sku(), item.name())
      <td class="number">${Figures.quantity(item.position())}<div class="soft small parts">${line.positionParts()}</div></td>
      <td class="number">${Figures.rough(item.orderUpTo())}</td>
      <td class="number wide-only">${Figures.rough(item.weeklyDemand())}</td>
      <td class="number">
        @if(open)
          @template.cell(visit, line.cell(), "Quantity of " + item.sku(), "0")
          @if(unsaved)<div class="changed small">saved: ${Figures.quantity(line.saved())}</div>@endif
        @else
          <strong>${Figures.quantity(line.saved())}</strong>
          @if(unsaved)<div class="changed small">you typed: ${line.cell().text(visit.form())}</div>@endif
        @endif
        @if(line.saved() != item.quantity())<div class="soft small">proposed: ${Figures.quantity(item.quantity())}</div>@endif
      </td>
      <td class="number" id="${line.id("packs")}">${review.figure(line.id("packs"))}</td>
      <td class="number" id="${line.id("cover")}">${review.figure(line.id("cover"))}</td>
      <td class="number" id="${line.id("value")}">${review.figure(line.id("value"))}</td>
    </tr>
  @endfor
  </tbody>
  <tfoot><tr><th scope="row" colspan="3">Order value</th><td class="wide-only"></td><td colspan="4" class="number" id="${OrderTotals.TOTAL}">${review.figure(OrderTotals.TOTAL)}</td></tr></tfoot>
</table></div>
