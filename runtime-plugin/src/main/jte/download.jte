@import java.util.Map
@import org.jointly.engine.port.PurchaseOrder
@import org.jointly.engine.site.Page
@import org.jointly.engine.proposal.Pause
@import org.jointly.engine.proposal.SupplierOrder
@param Visit visit
@param Pause pause
@param Page<PurchaseOrder> page
@param Map<String, String> names
@param boolean sentByItself
@template.layout(visit = visit, title = "Download", section = "download", content = @`
  <header>
    <h1>Download for the ERP</h1>
    <p class="soft">Approved orders that the ERP does not have yet. Import the file, then mark the orders as imported.</p>
    <p class="soft">Import a file only once. A second import undoes a buyer's changes in Odoo, even on a confirmed order, and makes a second order in ERPNext.</p>
  </header>
  @template.notice(visit)
  @template.pause(visit, pause)
  @if(sentByItself)<p class="notice">Jointly sends approved orders to the ERP by itself. Importing them from a file as well would order twice.</p>@endif
  <section class="card flush">
    @if(page.total() == 0)
      <div class="empty"><h2>No order is waiting</h2><p>Orders appear here once they are approved. An earlier one can be downloaded again from its proposal.</p><a class="button" href="./">Go to this week</a></div>
    @else
      <form method="post" action="download" data-selection>
        @template.csrf(visit)
        <div class="scroll"><table>
          <thead><tr>
            <th class="tick"><input type="checkbox" data-select-all aria-label="Tick every order on this page" hidden></th>
            <th scope="col">Group</th><th scope="col">Order</th><th scope="col">Supplier</th><th scope="col">Approved</th><th scope="col" class="number">Lines</th><th scope="col" class="number">Value</th>
          </tr></thead>
          <tbody>
          @for(var order : page.items())
            <tr>
              <td class="tick"><input type="checkbox" name="proposal" value="${order.proposalId()}" aria-label="Tick ${names.get(order.group())}" checked></td>
              <th scope="row"><a href="${Link.proposal(order.proposalId())}">${names.get(order.group())}</a></th>
              <td class="nowrap">${SupplierOrder.numberOf(order.proposalId())}</td>
              <td class="text">${order.supplier().isEmpty() ? Figures.NONE : order.supplier()}</td>
              <td class="nowrap">${Figures.day(order.date())}</td>
              <td class="number">${order.lines().size()}</td>
              <td class="number">${Figures.money(DownloadPages.value(order))} ${order.currency()}</td>
            </tr>
          @endfor
          </tbody>
        </table></div>
        <footer class="bar">
          <span class="soft small" data-selected aria-live="polite"></span>
          <span class="row">
            @template.formats()
            <button name="imported" value="yes" data-needs-selection data-confirm="Has the ERP imported the ticked orders? They leave this list.">Mark as imported</button>
          </span>
        </footer>
      </form>
      @template.pager(page = page, link = "download")
    @endif
  </section>
`)
