@import java.time.LocalDate
@import java.util.List
@import org.jointly.engine.proposal.ProposalDetail
@param Visit visit
@param ProposalDetail detail
@param List<ProposalRow> lines
@param OrderTotals review
@param boolean open
@param LocalDate today
<div class="scroll"><table class="dense">
<thead><tr>
  <th scope="col">Item</th>
  <th scope="col" class="number" title="On hand, plus on order, less reserved">Stock and on order</th>
  <th scope="col" class="number wide-only">Sells a week</th>
  <th scope="col" class="number">Quantity</th>
  <th scope="col" class="number">Unit price</th>
  <th scope="col" class="number" title="${open ? "If it is approved today" : null}">Arrives</th>
  <th scope="col" class="number" title="Now, and with this order">Lasts, in weeks</th>
  <th scope="col" class="number">Value</th>
</tr></thead>
<tbody>
@for(var line : lines)
  !{var item = line.item(); boolean unsaved = line.cell().isChanged(visit.form());}
  !{boolean sought = item.sku().equals(visit.query().verbatim("sku"));}
  <tr class="${sought ? "current" : line.isOrdered() || (open && detail.proposal().urgent()) ? null : "quiet"}">
    @template.itemName(item.sku(), item.name(), detail.proposal().group())
    <td class="number">${Figures.quantity(item.position())}<div class="soft small parts">${line.positionParts()}</div></td>
    <td class="number wide-only">${Figures.rough(item.weeklyDemand())}</td>
    <td class="number">
      @if(open)
        @template.cell(visit, line.cell(), "Quantity of " + item.sku(), "0", sought)
        @if(unsaved)<div class="changed small">saved: ${Figures.quantity(line.saved())}</div>@endif
      @else
        <strong>${line.saved() == 0 ? Figures.NONE : Figures.quantity(line.saved())}</strong>
        @if(unsaved)<div class="changed small">you typed: ${line.cell().text(visit.form())}</div>@endif
      @endif
      <div class="soft small" id="${line.id("packs")}" title="Packs, and their size">${review.figure(line.id("packs"))}</div>
      @if(line.saved() != item.quantity() && (item.quantity() > 0 || !detail.proposal().urgent()))<div class="soft small">proposed: ${Figures.quantity(item.quantity())}</div>@endif
    </td>
    <td class="number"><span id="${line.id("price")}">${review.figure(line.id("price"))}</span>@if(open)<div class="soft small parts" id="${line.id("break")}">${review.figure(line.id("break"))}</div>@endif</td>
    <td class="number">${open || (line.saved() > 0 && detail.proposal().delivery() != null) ? Figures.day(detail.arrival(item, today)) : Figures.NONE}</td>
    <td class="number" id="${line.id("cover")}">${review.figure(line.id("cover"))}</td>
    <td class="number" id="${line.id("value")}">${review.figure(line.id("value"))}</td>
  </tr>
@endfor
</tbody>
<tfoot>
  <tr><th scope="row" colspan="2">Order value</th><td class="wide-only"></td><td colspan="5" class="number" id="${OrderTotals.TOTAL}">${review.figure(OrderTotals.TOTAL)}</td></tr>
  @if(detail.buying().freight().charge() > 0)
    <tr><th scope="row" colspan="2" class="plain">Freight</th><td class="wide-only"></td><td colspan="4" class="number plain soft" id="${OrderTotals.FREE_FREIGHT}">${review.figure(OrderTotals.FREE_FREIGHT)}</td><td class="number plain" id="${OrderTotals.FREIGHT}">${review.figure(OrderTotals.FREIGHT)}</td></tr>
  @endif
</tfoot>
</table></div>
