@import java.util.List
@import org.jointly.engine.forecast.DemandReplay
@import org.jointly.engine.forecast.DemandVersion
@import org.jointly.store.Roles
@param Visit visit
@param DemandVersion version
@param List<DemandReplay> replays
@param Roles roles
!{var origin = version.provenance(); var card = version.card();}
@template.setupLayout(visit = visit, title = "Demand network", content = @`
  <section class="card stack">
    <h2>Version ${version.number()} @template.modelRole(roles, version.number())</h2>
    <dl class="facts">
      <dt>Published</dt><dd>${visit.time(version.publishedAt())} by ${version.publishedBy()}</dd>
      <dt>Trained</dt><dd>${visit.time(origin.createdAt())} by ${origin.trainer()}, with seed ${origin.seed()}</dd>
      <dt>Trained on</dt><dd>${Figures.count(card.items(), "item")}, with their sales before ${Figures.day(card.unseenFrom())}</dd>
      @for(var detail : origin.details().entrySet())<dt>${Wording.action(detail.getKey())}</dt><dd>${detail.getValue()}</dd>@endfor
      <dt>File</dt><dd>${Figures.rough(version.size() / 1000.0)} kB, SHA-256 <code>${version.checksum()}</code></dd>
    </dl>
  </section>
  <section class="card flush">
    <header><h2>The server's replays</h2><p class="soft small">Each is of the latest weeks that the network was not trained on. The loss is what the forecast's errors would cost in spare stock and shortages.</p></header>
    <div class="scroll"><table>
      <thead><tr><th scope="col">Replayed</th><th scope="col" class="number">Weeks</th><th scope="col" class="number">Weight earned</th><th scope="col" class="number">Loss saved</th></tr></thead>
      <tbody>
        @for(var replay : replays)
          !{var score = replay.score();}
          <tr>
            <th scope="row" class="nowrap">${visit.time(replay.at())}</th>
            @if(score.fault().isEmpty())
              <td class="number">${score.weeks()}</td><td class="number">${Figures.percent(score.weight())}</td><td class="number">${Figures.percent(score.saving())}</td>
            @else
              <td colspan="3" class="text small">${score.fault()}</td>
            @endif
          </tr>
        @endfor
      </tbody>
    </table></div>
  </section>
`)
