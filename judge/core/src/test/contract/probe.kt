import java.io.File

fun depth(n: Long): Long = if (n == 0L) 0 else 1 + depth(n - 1)

fun tries(action: () -> Any) = println(try { action(); "allowed" } catch (e: Exception) { "denied" })

fun main() {
    val (mode, word) = readLine()!!.split(" ")
    when (mode) {
        "spin" -> while (true) {}
        "flood" -> while (true) println(word.repeat(1000))
        "hold" -> {
            val kept = Array(word.toInt()) { ByteArray(1 shl 20) }
            for (i in 0 until 600) kept[i % kept.size] = ByteArray(1 shl 20)
            println(kept.size)
        }
        "crash" -> println(IntArray(1)[word.toInt()])
        "recurse" -> println(depth(word.toLong()))
        "read" -> tries { File(word).readText() }
        "write" -> tries { File(word).writeText("x") }
        "connect" -> tries { java.net.Socket("127.0.0.1", word.toInt()) }
        "spawn" -> tries { ProcessBuilder(word).start() }
    }
}
