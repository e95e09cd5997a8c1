@param Visit visit
@param TermCell cell
@param String label
@param String empty
!{boolean number = cell.inputType().equals("number");}
<input class="${number ? "amount" : ""}${cell.isChanged(visit.form()) ? " unsaved" : ""}" type="${cell.inputType()}" step="${number ? "any" : null}" min="${number ? "0" : null}" name="${cell.name()}" value="${cell.text(visit.form())}" placeholder="${empty}" aria-label="${label}">
<input type="hidden" name="${cell.shownName()}" value="${cell.shown()}">
