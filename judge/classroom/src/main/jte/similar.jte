@param gavel.internal.grade.similar.Similarity similarity
@param String title
@template.head("Similar work: " + title)
<main>
<h1>Similar work in ${title}</h1>
@template.similarity(similarity, key -> "")
</main>
