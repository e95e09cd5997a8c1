@param Visit visit
@param EditableFigure cell
@param String label
@param String empty
@param boolean focus = false
<input class="amount${cell.isChanged(visit.form()) ? " unsaved" : ""}" type="number" step="any" min="0" name="${cell.name()}" value="${cell.text(visit.form())}" placeholder="${empty}" aria-label="${label}" autofocus="${focus}">
<input type="hidden" name="${cell.shownName()}" value="${cell.shown()}">
