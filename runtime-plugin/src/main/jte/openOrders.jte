@import java.time.LocalDate
@import org.jointly.engine.port.OpenOrderLine
@import org.jointly.engine.site.Page
@import java.util.List
@import org.jointly.engine.group.Group
@import org.jointly.engine.stock.OpenOrder
@import java.util.Map
@import org.jointly.engine.proposal.SupplierOrder
@param Visit visit
@param Group group
@param List<OpenOrder> orders
@param Page<OpenOrderLine> due
@param Map<String, String> names
@param LocalDate today
@template.groupLayout(visit = visit, group = group, title = "Open orders", content = @`
  @if(orders.isEmpty() && due.total() == 0)
    <section class="card"><div class="empty"><h2>No order is open</h2><p>An approved order is listed here until its goods have arrived.</p></div></section>
  @else
    <p class="soft">As of the stock read on ${visit.time(group.stockAt())}.@if(!orders.isEmpty()) Marking an order changes nothing in the ERP.@endif</p>
  @endif
  @for(var order : orders)
    !{var typed = OpenOrderPages.typed(visit, order.key());}
    @if(order.question() != null)<p class="notice warn">${order.question()}</p>@endif
    <form class="card flush" method="post" action="${Link.group(group.id(), "orders")}">
      @template.csrf(visit)
      <input type="hidden" name="key" value="${order.key()}">
      <header class="spread">
        <h2>${order.proposalId() == null ? "Added" : "Approved"} on ${Figures.day(order.placedOn())}</h2>
        @if(order.proposalId() != null)<a href="${Link.proposal(order.proposalId())}">Order ${SupplierOrder.numberOf(order.proposalId())}</a>@endif
      </header>
      <div class="scroll"><table>
        <thead><tr>
          <th scope="col">Item</th><th scope="col">Due</th><th scope="col" class="number">Ordered</th><th scope="col" class="number">Received so far</th>
          <th scope="col" class="number">On order in the ERP</th><th scope="col" class="number">Not in the ERP's figures</th>
        </tr></thead>
        <tbody>
        @for(var item : order.items())
          !{String field = Form.field(OpenOrderPages.RECEIVED, item.sku());}
          <tr>
            @template.itemName(item.sku(), names.getOrDefault(item.sku(), ""))
            <td class="nowrap">${Figures.day(item.due())}</td>
            <td class="number">${Figures.quantity(item.ordered())}</td>
            <td class="number"><input class="amount" type="number" min="0" step="any" name="${field}" value="${typed.typedOr(field, item.ordered() - item.open())}" aria-label="Received so far of ${item.sku()}" data-no-enter></td>
            <td class="number">${Figures.quantity(item.inErp())}</td>
            <td class="number">${Figures.quantity(item.added())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      <footer class="bar">
        <label class="row">Rest due on <input type="date" name="due" value="${typed.text("due")}" data-no-enter></label>
        <span class="row">
          <button name="do" value="delayed">Delayed</button>
          <button name="do" value="part">Part received</button>
          <button class="danger" name="do" value="cancelled" formnovalidate data-confirm="Will the rest of this order never come? It stops counting as on order.">Cancelled</button>
          <button class="primary" name="do" value="received" formnovalidate>Received</button>
        </span>
      </footer>
    </form>
  @endfor
  @if(due.total() > 0)
    <section class="card flush" id="due">
      <header><h2>All that is on its way</h2><p class="soft small">With the ERP's own orders. If one of those is late, ask the supplier, and correct its date in the ERP or in your export.</p></header>
      <div class="scroll"><table class="dense">
        <thead><tr><th scope="col">Item</th><th scope="col">Due</th><th scope="col" class="number">Quantity</th></tr></thead>
        <tbody>
        @for(var line : due.items())
          <tr>
            @template.itemName(line.sku(), names.getOrDefault(line.sku(), ""), group.id())
            <td class="nowrap">${Figures.day(line.due())}@if(line.due().isBefore(today)) <span class="badge warn">Late</span>@endif</td>
            <td class="number">${Figures.quantity(line.quantity())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = due, link = Link.group(group.id(), "orders"))
    </section>
  @endif
  @if(group.stockAt() != null)
    !{var typed = OpenOrderPages.typed(visit, "");}
    <details class="card" open="${typed.has("lines")}">
      <summary>Add an order that was placed outside Jointly</summary>
      <form class="stack" method="post" action="${Link.group(group.id(), "orders")}">
        @template.csrf(visit)
        <p class="soft">Add it only if the stock figures do not show it as on order.</p>
        <label class="field">What is still to come: one item a line, as its code, a space and the quantity<textarea name="lines" rows="4" required>${typed.verbatim("lines")}</textarea></label>
        <label class="field">Due on<input type="date" name="due" value="${typed.text("due")}" required></label>
        <p><button name="do" value="add">Add the order</button></p>
      </form>
    </details>
  @endif
`)
