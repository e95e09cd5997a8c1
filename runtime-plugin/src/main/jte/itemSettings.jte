@import org.jointly.engine.site.Page
@import org.jointly.forecast.ItemSetting
@param Visit visit
@param String link
@param Page<ItemSetting> settings
@if(settings.total() > 0)
  <form class="card flush" id="settings" method="post" action="${link}">
    @template.csrf(visit)
    <header><h2>New and ending items</h2></header>
    <div class="scroll"><table>
      <thead><tr>
        <th scope="col">Item</th><th scope="col" class="number">Expected sales a week</th><th scope="col">Sells like</th><th scope="col">Last selling date</th>
        <th scope="col"><span class="unseen">Actions</span></th>
      </tr></thead>
      <tbody>
      @for(var setting : settings.items())
        <tr>
          <th scope="row" class="name">${setting.sku()}</th>
          <td class="number">${setting.expectedWeeklySales() == null ? Figures.NONE : Figures.quantity(setting.expectedWeeklySales())}</td>
          <td>${setting.likeSku() == null ? Figures.NONE : setting.likeSku()}</td>
          <td>${setting.lastSellingDate() == null ? Figures.NONE : Figures.day(setting.lastSellingDate())}</td>
          <td class="actions"><button name="unset" value="${setting.sku()}" aria-label="Remove the settings of ${setting.sku()}">Remove</button></td>
        </tr>
      @endfor
      </tbody>
    </table></div>
    @template.pager(page = settings, link = link, name = "settings")
  </form>
@endif
