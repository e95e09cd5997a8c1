@import java.util.List
@import org.jointly.engine.decision.PolicyOption
@import org.jointly.engine.group.Group
@import org.jointly.simulation.Score
@param Visit visit
@param Group group
@param List<PolicyOption> options
@param Score cheapest
@param String fault
!{String action = Link.group(group.id(), "policies"); var choice = group.choice();}
!{double widest = options.stream().filter(each -> each.score() != null).mapToDouble(each -> PolicyPages.avoidable(each.score().split())).max().orElse(1);}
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
          <th scope="col"><span class="key order">Ordering</span> <span class="key holding">Holding</span> <span class="key backlog">Backlog</span></th>
          <th scope="col" class="number">Fill rate</th><th scope="col" class="number">Orders a year</th><th scope="col" class="number">Would order today</th>
          <th scope="col"><span class="unseen">Actions</span></th>
        </tr></thead>
        <tbody>@for(var option : options)@template.policyRow(group, option, cheapest, widest)@endfor</tbody>
      </table></div>
      <footer class="soft small">
        @if(cheapest != null)Costs come from simulated steady demand, and ± is their 95% margin. They include the goods themselves, about ${Figures.rough(cheapest.split().purchase())} a year. The fill rate is the share of demand met from stock in its own week.@endif
        @if(group.chosenPolicy() == null) Until you switch, Jointly uses a trained network that fits the group, or else the forecast.@endif
      </footer>
    </form>
  @endif
`)
