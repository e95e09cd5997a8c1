@import org.jointly.engine.site.Page
@import org.jointly.forecast.ItemSetting
@param Visit visit
@param String link
@param Page<ItemSetting> settings
!{var typed = visit.form();}
<form class="card stack" method="post" action="${link}">
  @template.csrf(visit)
  <h2>Describe a new or ending item</h2>
  <div class="row bottom">
    <label class="field">Item code<input name="item" value="${typed.text("item")}" required></label>
    <label class="field">Expected sales a week<input type="number" min="0" step="any" name="expected" value="${typed.text("expected")}"></label>
    <label class="field">Sells like item<input name="like" value="${typed.text("like")}"></label>
    <label class="field">Last selling date<input type="date" name="last" value="${typed.text("last")}"></label>
    <button>Save the settings</button>
  </div>
  <p class="soft small">This replaces the item's settings, at every warehouse.</p>
</form>
@if(settings.total() > 0)
  <form class="card flush" id="settings" method="post" action="${link}">
    @template.csrf(visit)
    <header><h2>Item settings</h2></header>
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
