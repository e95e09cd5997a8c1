@import org.jointly.engine.proposal.Letterhead
@import org.jointly.engine.proposal.SupplierOrder
@param SupplierOrder order
@param Letterhead letterhead
!{String currency = order.currency().isEmpty() ? "" : ", " + order.currency();}
!{boolean named = order.lines().stream().anyMatch(line -> !line.name().isBlank()); int span = named ? 5 : 4;}
<article class="sheet">
  <header>
    <div><p class="buyer">${letterhead.company()}</p><p class="lines">${letterhead.address()}</p></div>
    <div class="number"><h2>Purchase order ${order.number()}</h2><p>${Figures.day(order.date())}</p>@if(order.urgent())<p><strong>Urgent</strong></p>@endif</div>
  </header>
  <dl>
    <div><dt>Supplier</dt><dd>${order.supplier()}</dd></div>
    @if(!order.warehouse().isEmpty())<div><dt>Deliver to</dt><dd>${order.warehouse()}</dd></div>@endif
  </dl>
  <div class="scroll"><table>
    <thead><tr>
      <th scope="col">Code</th>@if(named)<th scope="col">Item</th>@endif<th scope="col" class="number">Quantity</th>
      <th scope="col" class="number">Unit price</th><th scope="col" class="number">Deliver by</th><th scope="col" class="number">Amount</th>
    </tr></thead>
    <tbody>
    @for(var line : order.lines())
      <tr>
        <th scope="row">${line.sku()}</th>@if(named)<td class="text">${line.name()}</td>@endif
        <td class="number">${Figures.quantity(line.quantity())} ${line.unit()}</td>
        <td class="number">${Figures.price(line.unitPrice())}</td>
        <td class="number">${Figures.day(line.due())}</td>
        <td class="number">${Figures.money(line.value())}</td>
      </tr>
    @endfor
    </tbody>
    <tfoot>
      @if(order.freight() > 0)
        <tr><th scope="row" colspan="${span}" class="number plain">Goods</th><td class="number plain">${Figures.money(order.goods())}</td></tr>
        <tr><th scope="row" colspan="${span}" class="number plain">Freight</th><td class="number plain">${Figures.money(order.freight())}</td></tr>
      @endif
      <tr><th scope="row" colspan="${span}" class="number">Total${currency}</th><td class="number">${Figures.money(order.total())}</td></tr>
    </tfoot>
  </table></div>
  <footer>
    <p>Please quote ${order.number()} on the delivery note and the invoice.</p>
    <p class="lines">${letterhead.note()}</p>
  </footer>
</article>
