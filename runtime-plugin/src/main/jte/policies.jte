@import org.jointly.engine.group.Group
@import org.jointly.engine.run.BacktestStatus
@param Visit visit
@param Group group
@param PolicyTable table
@param BacktestStatus backtest
@param String fault
!{String action = Link.group(group.id(), "policies"); var choice = group.choice();}
@template.groupLayout(visit = visit, group = group, title = "Policies", content = @`
  @if(choice != null)
    <form class="card spread" method="post" action="${action}">
      @template.csrf(visit)
      <p class="grow"><strong>${Wording.policy(choice.policy())}</strong> was chosen by ${choice.by()} on ${visit.time(choice.at())}. <span class="soft">“${choice.reason()}”</span></p>
      <button name="undo" value="${choice.at().toString()}">Undo: back to ${Wording.policy(choice.previous())}</button>
    </form>
  @endif
  @if(fault != null)
    <section class="card empty"><h2>The policies cannot be compared yet</h2><p>${fault}</p></section>
  @else
    @if(backtest == null)
      <p class="notice">The group has no sales to replay, so its policies are in the order of their cost on steady demand.</p>
    @elseif(BacktestPages.isRunning(backtest))
      <section class="card stack tight" role="status">
        <p>The group's sales are being replayed under each policy, to rank them. You can leave this page.</p>
        <progress value="${backtest.progress()}" aria-label="Back-test" data-progress="${Link.group(group.id(), "backtest/progress")}"></progress>
      </section>
    @elseif(backtest.result() == null)
      <p class="notice">The policies could not be ranked on the group's sales. ${Wording.withoutFlags(backtest.failure())}</p>
    @else
      <p id="ranking">Ranked by what each would have cost over ${Figures.count(backtest.result().weeks().size(), "week")} of this group's own sales, as replayed on ${visit.time(backtest.requestedAt())}. One history holds luck, so a gap of a few percent is no reason to switch. <a href="${Link.group(group.id(), "backtest")}">See the back-test, or run it again.</a></p>
    @endif
    <form class="card flush" method="post" action="${action}">
      @template.csrf(visit)
      <header class="row bottom">
        <label class="field grow"><span>To switch, give a reason and pick a policy</span>
          <input name="reason" value="${visit.form().text("reason")}" maxlength="500" placeholder="For example: the supplier now delivers on fixed days" required data-no-enter>
        </label>
        @if(group.chosenPolicy() != null)<button name="policy" value="">Let Jointly pick</button>@endif
      </header>
      <div class="scroll"><table>
        <thead><tr>
          <th scope="col">Policy</th><th scope="col" class="number">Yearly cost</th>
          <th scope="col"><span class="key order">Ordering</span> <span class="key holding">Holding</span> <span class="key backlog">Shortage and other</span></th>
          <th scope="col" class="number">Fill rate</th><th scope="col" class="number">Orders a year</th><th scope="col" class="number">On steady demand</th><th scope="col" class="number">Would order today</th>
          <th scope="col"><span class="unseen">Actions</span></th>
        </tr></thead>
        <tbody>@for(var line : table.lines())@template.policyRow(group, table, line)@endfor</tbody>
      </table></div>
      <footer class="soft small">
        Costs leave out the goods themselves. The yearly cost on steady demand is simulated, with no seasons or events. The fill rate is the share of demand met from stock in its own week.
        @if(group.chosenPolicy() == null) Until you switch, Jointly uses a trained network that fits the group, or else the forecast, with the site's demand network if that has earned a weight.@endif
      </footer>
    </form>
  @endif
`)
