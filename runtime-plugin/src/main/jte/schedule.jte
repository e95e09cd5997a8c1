@import java.time.DayOfWeek
@import java.time.Instant
@import java.time.ZoneId
@import java.util.TreeSet
@import org.jointly.engine.site.Settings
@param Visit visit
@param Settings settings
@param Instant nextRun
!{var form = visit.form(); var schedule = settings.schedule();}
@template.setupLayout(visit = visit, title = "Schedule and defaults", content = @`
  <form class="stack" method="post" action="setup/schedule">
    @template.csrf(visit)
    <section class="card stack">
      <h2>The weekly run</h2>
      <label class="row"><input type="checkbox" name="enabled" value="yes" checked="${form.has("day") ? form.has("enabled") : schedule.enabled()}">Run by itself every week @if(nextRun != null)<span class="soft">Next on ${visit.time(nextRun)}</span>@endif</label>
      <div class="fields">
        <label class="field"><span>Day</span>
          <select name="day">
            @for(var day : DayOfWeek.values())<option value="${Form.key(day)}" selected="${Form.key(day).equals(form.typedOr("day", Form.key(schedule.day())))}">${Wording.action(day.name())}</option>@endfor
          </select>
        </label>
        <label class="field"><span>Time</span><input type="time" name="time" value="${form.typedOr("time", schedule.time().toString())}" required></label>
        <label class="field"><span>Time zone</span><input name="zone" list="zones" value="${form.typedOr("zone", schedule.zone().getId().replaceFirst("^Z$", "UTC"))}" required><small>It also says where a week begins.</small></label>
        @template.numberField(name = "autoApproveBelow", label = "Approve by itself below", value = form.typedOrBlank("autoApproveBelow", settings.autoApproveBelow()), required = false, help = "Orders worth less go to the ERP unseen, unless a check holds them.")
        @template.numberField(name = "autoApproveWeeklyCeiling", label = "Weekly ceiling", value = form.typedOrBlank("autoApproveWeeklyCeiling", settings.autoApproveWeeklyCeiling()), required = false, help = "The most that is approved unseen in one week, over all groups.")
      </div>
      <datalist id="zones">@for(String zone : new TreeSet<>(ZoneId.getAvailableZoneIds()))<option value="${zone}"></option>@endfor</datalist>
    </section>
    <section class="card stack">
      <h2>Costs where the data has none</h2>
      <div class="fields">
        @template.numberField(name = "orderCost", label = "Cost of one order", value = form.typedOr("orderCost", settings.orderCost()), help = "Freight, handling and paperwork.")
        @template.numberField(name = "holdingPercent", label = "Holding cost, % a year", value = form.typedOr("holdingPercent", settings.holdingPercent()), help = "As a share of the unit cost.")
        @template.numberField(name = "servicePercent", label = "Service level, %", value = form.typedOr("servicePercent", settings.servicePercent()), help = "The share of weeks in which no customer has to wait.")
        @template.numberField(name = "fillRatePercent", label = "Fill-rate target, %", value = form.typedOrBlank("fillRatePercent", settings.fillRatePercent()), required = false, help = "The share of units to meet from stock. It takes the place of shortage costs.")
      </div>
    </section>
    <section class="card stack">
      <h2>Timing</h2>
      <div class="fields">
        @template.numberField(name = "staleStockDays", label = "Days until stock is stale", value = form.typedOr("staleStockDays", settings.staleStockDays()), help = "Older figures are flagged, and need a planner's approval.")
        @template.numberField(name = "refitWeeks", label = "Weeks between refits", value = form.typedOr("refitWeeks", settings.refitWeeks()), help = "A change in costs or demand refits at once.")
        @template.numberField(name = "erpTimeoutSeconds", label = "Seconds to wait for the ERP", value = form.typedOr("erpTimeoutSeconds", settings.erpTimeoutSeconds()), help = "For one group's reading, or one delivery.")
      </div>
    </section>
    <p><button class="primary">Save</button></p>
  </form>
`)
